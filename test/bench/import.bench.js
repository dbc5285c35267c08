'use strict';
const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { writeBridgeFile } = require('./bridge-files');
const { duration, report } = require('./measure');
const { runCommand } = require('./run-command');

const ROWS_TO_A_BRIDGE = 4.4;
const folder = mkdtempSync(join(tmpdir(), 'spancheck-bench-'));

const run = (database, ...args) =>
  runCommand([...args, '--json'], { SPANCHECK_DATA_DIR: join(folder, database), DATABASE_URL: '' });
const fileOf = (rows) => writeBridgeFile(join(folder, `${rows}.csv`), Math.ceil(rows / ROWS_TO_A_BRIDGE));
const figures = ({ ms, megabytes }) => `${duration(ms)}, ${megabytes} MB`;

try {
  const start = run('one', 'import', fileOf(1));
  const quarter = run('quarter', 'import', fileOf(50_000));
  const file = fileOf(200_000);
  const whole = run('whole', 'import', file);
  report('One bridge', figures(start));
  report('50,000 rows of CSV', figures(quarter));
  report('200,000 rows of CSV', figures(whole), '500 MB');
  report(
    'Four times the rows, after start-up',
    `${((whole.ms - start.ms) / (quarter.ms - start.ms)).toFixed(1)} times`,
    '4 times',
  );
  report('The same file again', figures(run('whole', 'import', file)));
  const workbook = join(folder, 'export.xlsx');
  report('Export as XLSX', figures(run('whole', 'export', workbook)));
  report('200,000 rows of XLSX', figures(run('workbook', 'import', workbook)), '500 MB');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
