'use strict';
const { join } = require('node:path');
const { writeBridgeFile } = require('./bridge-files');
const { duration, report, timeAsync } = require('./measure');
const { runCommand } = require('./run-command');
const { withService } = require('./service');

const BRIDGES = Number(process.env.BENCH_BRIDGES ?? 20_000);
const ROUTE = Array.from({ length: 20 }, (_, i) => `B${String(i * 7).padStart(7, '0')}`);
const WEIGHTS = [12, 20, 20, 20, 20, 20, 20];
const SPACINGS = [0, 14, 4.5, 4.5, 30, 4.5, 4.5];

const FORM = new URLSearchParams([
  ['category', 'special-hauling'],
  ['route', ROUTE.join('\n')],
  ...WEIGHTS.map((kip, i) => [`vehicle.axles.${i}.weight`, kip * 1000]),
  ...SPACINGS.map((feet, i) => [`vehicle.axles.${i}.spacing`, feet]),
]);

/** Its wide gauge sends it to review. */
const PERMIT = {
  applicant: { name: 'Example Hauling' },
  category: 'special-hauling',
  route: ROUTE,
  vehicle: { axles: WEIGHTS.map((kip, i) => ({ weight: kip / 2, spacing: SPACINGS[i], gauge: 8 })) },
};

async function measure({ url, apiKey, api, dataDir, databaseUrl }) {
  const file = writeBridgeFile(join(dataDir, 'bridges.csv'), BRIDGES);
  await runCommand(['import', file, '--yes'], {
    SPANCHECK_DATA_DIR: dataDir,
    DATABASE_URL: databaseUrl ?? '',
  });
  const { id, verifyUrl } = await api('/api/v1/decisions', PERMIT);
  const time = (path, body) =>
    timeAsync(async () => {
      const headers = { Authorization: `Bearer ${apiKey}` };
      const response = await fetch(new URL(path, url), {
        method: body ? 'POST' : 'GET',
        headers,
        body,
        redirect: 'error',
      });
      await response.text();
      if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
    }, 15);

  const baseline = await time('/check');
  report(`A page with no data, ${BRIDGES.toLocaleString('en-US')} bridges stored`, duration(baseline));
  for (const [label, path, body] of [
    ['Truck drawing, as it is typed', '/permits/draft/preview', FORM],
    ['Bridge search, as it is typed', '/permits/draft/bridges?q=00099'],
    ['Check over 20 bridges', '/permits/new', FORM],
    ['Register search', '/permits?q=example'],
    ['Permit over 20 bridges', `/permits/${id}`],
    ['Review queue', '/reviews'],
    ['Review over 20 bridges', `/reviews/${id}`],
    ['Public status', verifyUrl],
  ]) {
    const ms = await time(path, body);
    report(label, `${duration(ms)}, ${(ms / baseline).toFixed(1)} × the empty page`, 'about 100 ms');
  }
}

void withService(measure);
