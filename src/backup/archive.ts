import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { appendFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../engine/input-error';
import { refusePath } from '../formats/disk';
import type { KeptFiles } from './kept-files';

// A backup is an SQLite database, then its manifest as JSON, then one line:
// "spancheck-backup-1 <the database's length> <SHA-256 of all before this line>".
const LAST_LINE = /^spancheck-backup-1 (\d{16}) ([\da-f]{64})\n$/;
const LAST_LINE_BYTES = 101;

export interface Manifest {
  madeAt: string;
  files: KeptFiles;
}

const bytesOf = (file: string, start: number, end: number): NodeJS.ReadableStream =>
  createReadStream(file, { start, end: end - 1 });

async function sha256Of(file: string, length: number): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of bytesOf(file, 0, length)) hash.update(chunk);
  return hash.digest('hex');
}

/** Turns a copy of the database into a backup, and returns its size. */
export async function sealArchive(file: string, manifest: Manifest): Promise<number> {
  const databaseBytes = String((await stat(file)).size).padStart(16, '0');
  await appendFile(file, `\n${JSON.stringify(manifest)}\n`);
  const { size } = await stat(file);
  await appendFile(file, `spancheck-backup-1 ${databaseBytes} ${await sha256Of(file, size)}\n`, {
    flush: true,
  });
  return size + LAST_LINE_BYTES;
}

/** Checks the whole backup, then writes its database to `databaseFile`. */
export async function unpackArchive(file: string, databaseFile: string): Promise<Manifest> {
  try {
    const { size } = await stat(file);
    const end = size - LAST_LINE_BYTES;
    const lastLine = end > 0 && LAST_LINE.exec((await buffer(bytesOf(file, end, size))).toString('latin1'));
    if (!lastLine)
      throw new InputError({ file, message: 'This is not a Spancheck backup, or its end is cut off.' });
    const databaseBytes = Number(lastLine[1]);
    const manifest =
      databaseBytes < end &&
      (await sha256Of(file, end)) === lastLine[2] &&
      (await manifestOf(file, databaseBytes, end));
    if (!manifest)
      throw new InputError({ file, message: 'The backup is damaged: it does not match its checksum.' });
    await pipeline(bytesOf(file, 0, databaseBytes), createWriteStream(databaseFile));
    return manifest;
  } catch (error) {
    return refusePath(file, error);
  }
}

async function manifestOf(file: string, start: number, end: number): Promise<Manifest | undefined> {
  const text = (await buffer(bytesOf(file, start, end))).toString();
  return text.startsWith('\n{') ? (JSON.parse(text) as Manifest) : undefined;
}
