'use strict';
const { execFileSync, spawn } = require('node:child_process');
const { randomBytes } = require('node:crypto');
const { once } = require('node:events');
const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { Client } = require('pg');

const BIN = join(__dirname, '..', '..', 'bin', 'spancheck.js');

async function onPostgres(sql) {
  const client = new Client(process.env.TEST_DATABASE_URL);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

function listening(child) {
  return new Promise((resolve, reject) => {
    let output = '';
    child.stdout.on('data', (text) => {
      output += text;
      const url = /listening on (\S+)\n/.exec(output)?.[1];
      if (url) resolve({ url, apiKey: /API key: +(\S+)/.exec(output)[1] });
    });
    child.once('exit', (status) => reject(new Error(`The server exited ${status}.`)));
  });
}

function clientOf({ url, apiKey }) {
  // The client shares the server's cores, so a load test leaves each answer unparsed.
  return async (path, body, { parse = true } = {}) => {
    const response = await fetch(url + path, {
      method: body ? 'POST' : 'GET',
      headers: { Authorization: `Bearer ${apiKey}`, 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    return parse ? response.json() : response.arrayBuffer();
  };
}

/** Runs `work` against a new server process: on SQLite, or on a new database of the TEST_DATABASE_URL server. */
async function withService(work) {
  const dataDir = mkdtempSync(join(tmpdir(), 'spancheck-bench-'));
  const name = `spancheck_bench_${randomBytes(6).toString('hex')}`;
  const databaseUrl =
    process.env.TEST_DATABASE_URL && new URL(`/${name}`, process.env.TEST_DATABASE_URL).href;
  if (databaseUrl) await onPostgres(`CREATE DATABASE ${name}`);
  const env = {
    SPANCHECK_DATA_DIR: dataDir,
    DATABASE_URL: databaseUrl ?? '',
    PORT: '0',
    SPANCHECK_LOG_LEVEL: 'error',
  };
  const child = spawn(process.execPath, [BIN, 'serve'], {
    cwd: dataDir,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  try {
    const megabytes = () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)])) / 1024;
    const server = await listening(child);
    return await work({ ...server, api: clientOf(server), megabytes, dataDir, databaseUrl });
  } finally {
    child.kill();
    await exited;
    rmSync(dataDir, { recursive: true, force: true });
    if (databaseUrl) await onPostgres(`DROP DATABASE ${name} WITH (FORCE)`);
  }
}

module.exports = { withService };
