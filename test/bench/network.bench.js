'use strict';
const { execFileSync } = require('node:child_process');
const { join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { readVehicleFile } = require('../../dist/formats/read-vehicle');
const { scaleVehicle } = require('../../dist/engine/vehicle');
const { EXAMPLES, writeBridgeFile } = require('./bridge-files');
const { duration, median, report, timeAsync } = require('./measure');
const { withService } = require('./service');

const BIN = join(__dirname, '..', '..', 'bin', 'spancheck.js');

void withService(async ({ api, dataDir, databaseUrl }) => {
  execFileSync(
    process.execPath,
    [BIN, 'import', writeBridgeFile(join(dataDir, 'bridges.csv'), 20_000), '--yes'],
    {
      env: { ...process.env, SPANCHECK_DATA_DIR: dataDir, DATABASE_URL: databaseUrl ?? '' },
      stdio: 'ignore',
    },
  );
  const truck = await readVehicleFile(join(EXAMPLES, 'wsdot-ol1.csv'));
  let screenings = 0;
  const request = () => ({
    vehicle: scaleVehicle(truck, 1 + ++screenings / 1000),
    category: 'annual-nondivisible',
  });
  const screen = () => api('/api/v1/decisions/trial', { ...request(), network: true });
  const screenAsJob = async () => {
    const { id } = await api('/api/v1/screenings', request());
    while ((await api(`/api/v1/jobs/${id}`)).state !== 'done') await sleep(50);
  };
  const otherRequest = () => timeAsync(() => api('/api/v1/bridges/B0000001'), 1);

  report('The first screening of 20,000 stored bridges', duration(await timeAsync(screen, 1)));
  await timeAsync(screen, 2);
  report('Later ones, as the trial of a network permit', duration(await timeAsync(screen, 7)), '1 s');
  report('As a job, with its stored list', duration(await timeAsync(screenAsJob, 5)));

  const [idle, busy] = [[], []];
  while (idle.length < 50) idle.push(await otherRequest());
  let screening = true;
  const done = timeAsync(screen, 3).finally(() => (screening = false));
  while (screening) busy.push(await otherRequest());
  await done;
  const slower = (median(busy) / median(idle)).toFixed(1);
  report(
    'Another request meanwhile',
    `${duration(median(busy))}, ${slower} times idle; at most ${duration(Math.max(...busy))}`,
  );
});
