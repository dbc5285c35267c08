'use strict';
const { join } = require('node:path');
const { scaleVehicle } = require('../../dist/engine/vehicle');
const { readBridgeFile } = require('../../dist/formats/read-bridges');
const { readVehicleFile } = require('../../dist/formats/read-vehicle');
const { EXAMPLES, writeBridgeFile } = require('./bridge-files');
const { duration, report, timeAsync } = require('./measure');
const { withService } = require('./service');

const BRIDGES = 200;
const CLIENTS = 32;
const DECISIONS_A_ROUND = 200;
const ROUNDS = 4;

async function decisionsPerSecond(issue, clients, count) {
  const start = performance.now();
  let left = count;
  const client = async () => {
    while (left-- > 0) await issue(20);
  };
  await Promise.all(Array.from({ length: clients }, client));
  return (1000 * count) / (performance.now() - start);
}

void withService(async ({ api, megabytes, dataDir }) => {
  const { bridges } = await readBridgeFile(writeBridgeFile(join(dataDir, 'bridges.csv'), BRIDGES));
  for (const bridge of bridges) await api('/api/v1/bridges', bridge);
  const truck = await readVehicleFile(join(EXAMPLES, 'wsdot-ol2.csv'));
  let issued = 0;
  // Each has another weight and route, so that no result can be reused.
  const issue = (length) =>
    api(
      '/api/v1/decisions',
      {
        applicant: { name: `Carrier ${++issued}` },
        vehicle: scaleVehicle(truck, 1 - issued / 10_000),
        category: 'superload',
        route: Array.from({ length }, (_, i) => bridges[(7 * issued + i) % BRIDGES].id),
      },
      { parse: false },
    );

  await timeAsync(() => issue(50), 5);
  const one = await timeAsync(() => issue(1), 9);
  const fifty = await timeAsync(() => issue(50), 9);
  report('A 1-bridge decision with its signed letter', duration(one));
  report(
    'A 50-bridge decision with its signed letter',
    `${duration(fifty)}, ${(fifty / one).toFixed(1)}×`,
    'about 0.2 s',
  );
  report("The server's memory after them", `${megabytes().toFixed(0)} MB`, 'under 300 MB');

  const alone = await decisionsPerSecond(issue, 1, 30);
  const rates = [];
  const memory = [];
  for (let round = 0; round < ROUNDS; round++) {
    rates.push(await decisionsPerSecond(issue, CLIENTS, DECISIONS_A_ROUND));
    memory.push(megabytes().toFixed(0));
  }
  const rate = ROUNDS / rates.reduce((sum, one) => sum + 1 / one, 0);
  report('20-bridge decisions a second, 1 client', alone.toFixed(1));
  report(
    `20-bridge decisions a second, ${CLIENTS} clients`,
    `${rate.toFixed(1)}, ${(rate / alone).toFixed(1)}×`,
    'at least 20',
  );
  report(`Memory after each ${DECISIONS_A_ROUND} of them`, `${memory.join(', ')} MB`, 'flat');
});
