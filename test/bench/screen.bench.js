'use strict';
const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { EXAMPLES, writeBridgeFile } = require('./bridge-files');
const { duration, median, report } = require('./measure');
const { runCommand } = require('./run-command');

const folder = mkdtempSync(join(tmpdir(), 'spancheck-bench-'));

/** The whole process, from start to exit. */
function screen(file, runs, ...more) {
  const args = [
    'screen',
    '--bridges',
    file,
    '--vehicle',
    join(EXAMPLES, 'wsdot-ol2.csv'),
    '--category',
    'superload',
    '--json',
  ];
  const results = Array.from({ length: runs }, () => runCommand([...args, ...more]));
  return {
    ms: median(results.map(({ ms }) => ms)),
    megabytes: Math.max(...results.map(({ megabytes }) => megabytes)),
  };
}

try {
  const fileOf = (count) => writeBridgeFile(join(folder, `${count}.csv`), count);
  const one = screen(fileOf(1), 7);
  const state = screen(fileOf(20_000), 5);
  report('One bridge', duration(one.ms));
  report('20,000 bridges', `${duration(state.ms)}, ${(state.ms / one.ms).toFixed(1)} times one`, '10 times');
  for (const count of [200_000, 620_000]) {
    const file = fileOf(count);
    const { ms, megabytes } = screen(file, 1);
    const perBridge = (ms / count / (state.ms / 20_000)).toFixed(2);
    const label = `${count.toLocaleString('en-US')} bridges`;
    report(label, `${duration(ms)}, ${perBridge} times the time a bridge, ${megabytes} MB`, 'linear, 1 GB');
    const speedUp = screen(file, 1, '--threads', '1').ms / ms;
    report(`${label}, every core over one thread`, `${speedUp.toFixed(2)} times`, '1.7 times on two cores');
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
