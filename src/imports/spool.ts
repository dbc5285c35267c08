import { createReadStream } from 'node:fs';
import { appendFile, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Bridge } from '../engine/bridge';
import { sum } from '../engine/numeric';
import { type BridgeFileNotes, type FileInput, mapBridgeFile } from '../formats/read-bridges';

/**
 * A file's checked bridges, kept on disk as lines of JSON. The preview and the write each go through them
 * without holding them all, and the database is not locked while a slow workbook is read.
 */
export interface Spool extends BridgeFileNotes {
  path: string;
  count: number;
}

const BRIDGES_TO_A_LINE = 500;

/** A path in a folder of its own, and the way to remove both. */
export async function scratchFile(): Promise<{ path: string; remove: () => Promise<void> }> {
  const folder = await mkdtemp(join(tmpdir(), 'spancheck-'));
  return { path: join(folder, 'bridges'), remove: () => rm(folder, { recursive: true, force: true }) };
}

export async function spoolBridgeFile(
  input: FileInput,
  path: string,
  progress: (share: number) => void,
): Promise<Spool> {
  await writeFile(path, '');
  const { results, ...notes } = await mapBridgeFile(input, async (bridges, share, index) => {
    if (index === 0) await writeFile(path, '');
    for (let at = 0; at < bridges.length; at += BRIDGES_TO_A_LINE) {
      await appendFile(path, `${JSON.stringify(bridges.slice(at, at + BRIDGES_TO_A_LINE))}\n`);
    }
    progress(share);
    return bridges.length;
  });
  return { ...notes, path, count: sum(results) };
}

export async function* spooledBatches({ path }: Spool): AsyncGenerator<Bridge[]> {
  let rest = '';
  for await (const piece of createReadStream(path, 'utf8') as AsyncIterable<string>) {
    const lines = piece.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    for (const line of lines) yield JSON.parse(line) as Bridge[];
  }
}

export async function* spooledBridges(spool: Spool): AsyncGenerator<Bridge> {
  for await (const bridges of spooledBatches(spool)) yield* bridges;
}
