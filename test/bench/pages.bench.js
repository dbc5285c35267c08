'use strict';
const { join } = require('node:path');
const { readVehicleFile } = require('../../dist/formats/read-vehicle');
const { EXAMPLES, writeBridgeFile } = require('./bridge-files');
const { duration, median, report, timeAsync } = require('./measure');
const { runCommand } = require('./run-command');
const { withService } = require('./service');

const STORED = 20_000;
const ROUTE = ['A3246', 'A4422', 'A4802'];

const pagesOf = (permit) => ({
  Home: '/',
  'Bridge list': '/bridges',
  'Bridge search': '/bridges?q=voided+slab',
  'Bridge search that finds none': '/bridges?q=zeppelin',
  'Bridge of three spans, with plots': '/bridges/A3246',
  'Bridge edit form': '/bridges/A3246/edit',
  'Posting review': '/postings',
  "A bridge's posting": '/bridges/A3390/posting',
  'New permit': `/permits/new?route=${ROUTE}`,
  'Permit register': '/permits',
  Permit: `/permits/${permit.id}`,
});

async function addBridges({ api, dataDir, databaseUrl }) {
  const file = writeBridgeFile(join(dataDir, 'bridges.csv'), STORED);
  await runCommand(['import', file, '--yes'], {
    SPANCHECK_DATA_DIR: dataDir,
    DATABASE_URL: databaseUrl ?? '',
  });
  const rateAll = async () => {
    while ((await api('/api/v1/postings')).pending > 0);
  };
  report('Postings of 20,000 imported bridges, computed once', duration(await timeAsync(rateAll, 1)));
}

async function timerOf({ api, url, apiKey }) {
  const vehicle = await readVehicleFile(join(EXAMPLES, 'wsdot-ol2.csv'));
  const request = { applicant: { name: 'Example Hauling' }, vehicle, category: 'superload', route: ROUTE };
  const paths = pagesOf(await api('/api/v1/decisions', request));
  const load = async (path) => {
    const response = await fetch(url + path, {
      headers: { Authorization: `Bearer ${apiKey}` },
      redirect: 'error',
    });
    if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
    await response.text();
  };
  return (label) => timeAsync(() => load(paths[label]), 1);
}

/** The two servers take turns, so that whatever else the machine is doing slows both alike. */
async function compare(few, many) {
  await addBridges(many);
  const timers = [await timerOf(few), await timerOf(many)];
  console.log('  Pages with 20,000 bridges stored, against the 60 examples');
  for (const label of Object.keys(pagesOf({}))) {
    const times = timers.map(() => []);
    for (let turn = 0; turn < 15; turn++)
      for (const [i, time] of timers.entries()) times[i].push(await time(label));
    const [small, large] = times.map(median);
    report(label, `${duration(large)}, ${(large / small).toFixed(2)}×`, '100 ms');
  }
}

void withService((few) => withService((many) => compare(few, many)));
