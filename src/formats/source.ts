import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { InputError } from '../engine/input-error';
import { refuseUnreadable } from './disk';
import { inMegabytes } from './file-limits';

/** A path, or a file under the name that messages give it, on disk or in memory. */
export type FileInput = string | { name: string; path: string } | { name: string; bytes: Uint8Array };

/** A file that can be read more than once. */
export interface Source {
  name: string;
  size: number;
  content: string | Buffer;
}

/** Small enough that a chunk's rows die young, which keeps the heap small. */
const CHUNK_BYTES = 64 * 1024;

export function refuseIfLarger(file: string, size: number, limit: number): void {
  if (size > limit) {
    throw new InputError({ file, message: `The file is larger than the limit of ${inMegabytes(limit)}.` });
  }
}

export async function* chunksOf({ name, content }: Source): AsyncGenerator<Buffer> {
  if (typeof content !== 'string') {
    for (let at = 0; at < content.length; at += CHUNK_BYTES) yield content.subarray(at, at + CHUNK_BYTES);
    return;
  }
  try {
    yield* createReadStream(content, { highWaterMark: CHUNK_BYTES });
  } catch (error) {
    refuseUnreadable(name, error);
  }
}

export async function firstBytes(source: Source): Promise<Buffer> {
  for await (const chunk of chunksOf(source)) return chunk;
  return Buffer.alloc(0);
}

async function sourceAt(name: string, path: string, limit: number): Promise<Source> {
  const stats = await stat(path).catch((error: unknown) => refuseUnreadable(name, error));
  if (stats.isFile()) return { name, size: stats.size, content: path };
  // A pipe can be read only once, so it is kept.
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunksOf({ name, size, content: path })) {
    refuseIfLarger(name, (size += chunk.length), limit);
    chunks.push(chunk);
  }
  return { name, size, content: Buffer.concat(chunks) };
}

export async function openSource(input: FileInput, limit: number): Promise<Source> {
  const file = typeof input === 'string' ? { name: input, path: input } : input;
  const source =
    'path' in file
      ? await sourceAt(file.name, file.path, limit)
      : {
          name: file.name,
          size: file.bytes.length,
          content: Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length),
        };
  refuseIfLarger(source.name, source.size, limit);
  if (source.size === 0) throw new InputError({ file: source.name, message: 'The file is empty.' });
  return source;
}
