'use strict';
require('reflect-metadata');
const { Database } = require('../../dist/database/database');
const { fillRegister } = require('./fill-register');
const { duration, median, report, timeAsync } = require('./measure');
const { withService } = require('./service');

const SMALL = 10_000;
const LARGE = Number(process.env.BENCH_DECISIONS ?? 1_000_000);

const QUERIES = {
  'The newest': '',
  'In force': 'status=in-force',
  'The review queue': 'status=awaiting-review&order=oldest',
  'A number': 'q=2020-004321',
  'Part of a word': 'q=haul',
  'Two words': 'q=c42+cranes',
  'A word that is nowhere': 'q=zeppelin',
  'A bridge, in force': 'bridge=B7&status=in-force',
  'A month of issue': 'issuedFrom=2020-03-01&issuedTo=2020-03-31',
};

function withRegister(count, work) {
  return withService(async ({ api, ...location }) => {
    const database = await Database.connect(location);
    await fillRegister(database, count).finally(() => database.close());
    return work((query) => api(`/api/v1/decisions?pageSize=20&${query}`));
  });
}

/** The two take turns, so that whatever else the machine is doing slows both alike. */
async function compare(searches) {
  console.log(
    `  ${LARGE.toLocaleString('en-US')} decisions against ${SMALL.toLocaleString('en-US')}, over HTTP`,
  );
  for (const [label, query] of Object.entries(QUERIES)) {
    const times = searches.map(() => []);
    for (let turn = 0; turn < 41; turn++)
      for (const [i, search] of searches.entries()) times[i].push(await timeAsync(() => search(query), 1));
    const [small, large] = times.map(median);
    report(label, `${duration(large)}, ${(large / small).toFixed(2)}×`, 'within 2×');
  }
}

void withRegister(SMALL, (small) => withRegister(LARGE, (large) => compare([small, large])));
