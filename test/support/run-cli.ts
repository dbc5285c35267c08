import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(__dirname, '..', '..');
export const BIN = join(ROOT, 'bin', 'spancheck.js');

/** Runs the built command from the repository's root. */
export function runCli(args: string[], env: Record<string, string> = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    cwd: ROOT,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  return { status, stdout, stderr };
}

export function runJson(args: string[], env: Record<string, string> = {}) {
  const { status, stdout, stderr } = runCli([...args, '--json'], env);
  if (status !== 0) throw new Error(`spancheck ${args.join(' ')} exited ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

/** A folder that is removed after the tests of the calling file or describe block. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'spancheck-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
