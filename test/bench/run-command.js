'use strict';
const { spawnSync } = require('node:child_process');
const { join } = require('node:path');

const BIN = join(__dirname, '..', '..', 'bin', 'spancheck.js');
const PEAK_MEMORY =
  "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

/** The time and peak memory of a command's whole process, from start to exit. */
function runCommand(args, env = {}) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', PEAK_MEMORY, BIN, ...args], {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
  if (status !== 0) throw new Error(stderr);
  return {
    ms: performance.now() - start,
    megabytes: Math.round(Number(stderr.trim().split('\n').at(-1)) / 1024),
  };
}

module.exports = { runCommand };
