'use strict';
// Runs each *.bench.js in a process of its own. `npm run bench -- effects` runs those whose name matches.
const { spawnSync } = require('node:child_process');
const { readdirSync } = require('node:fs');
const { cpus, totalmem } = require('node:os');
const { join } = require('node:path');

const wanted = process.argv.slice(2);
const benchmarks = readdirSync(__dirname)
  .filter((file) => file.endsWith('.bench.js'))
  .filter((file) => wanted.length === 0 || wanted.some((name) => file.includes(name)));

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
);
for (const file of benchmarks) {
  console.log(`\n${file.replace('.bench.js', '')}`);
  const { status } = spawnSync(process.execPath, [join(__dirname, file)], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
