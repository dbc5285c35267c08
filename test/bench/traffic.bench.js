'use strict';
// TRUCKS=1000000 makes it shorter. The full file is about 700 MB.
const { mkdtempSync, rmSync, statSync } = require('node:fs');
const { writeFile } = require('node:fs/promises');
const { availableParallelism, tmpdir } = require('node:os');
const { join } = require('node:path');
const { calibrate } = require('../../dist/engine/calibration/calibrate');
const { SYNTHETIC_EXAMPLE, syntheticCsv } = require('../../dist/formats/wim/synthetic-csv');
const { duration, report, timeAsync, timeCall } = require('./measure');
const { parseOnly } = require('./parse-records');
const { runCommand } = require('./run-command');

const TRUCKS = Number(process.env.TRUCKS ?? 10_000_000);

async function timeStudy(path) {
  const threads = availableParallelism();
  await writeFile(path, syntheticCsv({ ...SYNTHETIC_EXAMPLE, trucks: TRUCKS }));
  const parse = async () => {
    if ((await parseOnly(path, threads)) !== TRUCKS) throw new Error('The baseline missed records.');
  };
  const parsing = await timeAsync(parse, 1);
  const { ms, megabytes } = runCommand(['wim', path, '--span', '40,60,100,120,200', '--json']);
  const size = `${TRUCKS.toLocaleString('en-US')} trucks, ${Math.round(statSync(path).size / 2 ** 20)} MB`;
  report(`Parsing alone on ${threads} threads (${size})`, duration(parsing));
  report('spancheck wim, five spans, every method', duration(ms));
  report('  over parsing alone', `${(ms / parsing).toFixed(2)}×`, 'under 4×');
  report('  peak memory', `${megabytes} MB`, 'under 300 MB');
}

async function main() {
  const folder = mkdtempSync(join(tmpdir(), 'spancheck-bench-'));
  await timeStudy(join(folder, 'synthetic.csv')).finally(() => rmSync(folder, { recursive: true }));
  for (const kind of ['legal', 'permit', 'posting', 'rules']) {
    report(
      `Calibration on the reference bridges: ${kind}`,
      duration(timeCall(() => calibrate({ kind }), { batches: 3 })),
    );
  }
}

main();
