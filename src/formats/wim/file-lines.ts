import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '../../engine/input-error';
import { errorCode } from '../../error-code';

const CHUNK_BYTES = 256 * 1024;
const LONGEST_LINE = 64 * 1024;
const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];

export interface StoredFile {
  name: string;
  path: string;
  size: number;
  gzip: boolean;
}

type Progress = (bytesRead: number) => void;

async function* plainChunks(path: string, start: number, onRead?: Progress): AsyncGenerator<Buffer> {
  const file = await open(path);
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  try {
    for (let position = start; ;) {
      const { bytesRead } = await file.read(buffer, 0, CHUNK_BYTES, position);
      if (bytesRead === 0) return;
      position += bytesRead;
      onRead?.(position - start);
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

async function* unzippedChunks({ name, path }: StoredFile, onRead?: Progress): AsyncGenerator<Buffer> {
  const zipped = createReadStream(path);
  try {
    // A failure reaches the loop through the last stream, so the callback has nothing to do.
    for await (const chunk of pipeline(zipped, createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined)) {
      onRead?.(zipped.bytesRead);
      yield chunk as Buffer;
    }
  } catch (error) {
    if (!errorCode(error).startsWith('Z_')) throw error;
    throw new InputError({ file: name, message: 'The gzip file is damaged or cut short.' });
  }
}

/** A chunk is good only until the next is asked for. A gzip file can be read only from its start. */
function chunksFrom(file: StoredFile, start: number, onRead?: Progress): AsyncGenerator<Buffer> {
  return file.gzip ? unzippedChunks(file, onRead) : plainChunks(file.path, start, onRead);
}

/** `position` is where the line starts in the file. */
export type LineHandler = (bytes: Buffer, start: number, end: number, position: number) => void;

/** Visits each line that starts in the range, so that ranges which meet share no line and miss none. */
export async function forEachLine(
  file: StoredFile,
  { from, to }: { from: number; to: number },
  onLine: LineHandler,
  onRead?: Progress,
): Promise<void> {
  let position = file.gzip ? 0 : Math.max(0, from - 1);
  const visit = (bytes: Buffer, start: number, end: number): void => {
    if (position >= from)
      onLine(bytes, start, end > start && bytes[end - 1] === CARRIAGE_RETURN ? end - 1 : end, position);
    position += end - start + 1;
  };
  let unfinished = Buffer.alloc(0);
  for await (const chunk of chunksFrom(file, position, onRead)) {
    let start = 0;
    for (let end; position < to && (end = chunk.indexOf(LINE_FEED, start)) >= 0; start = end + 1) {
      if (unfinished.length === 0) visit(chunk, start, end);
      else visit(Buffer.concat([unfinished, chunk.subarray(0, end)]), 0, unfinished.length + end);
      if (unfinished.length > 0) unfinished = Buffer.alloc(0);
    }
    if (position >= to) return;
    unfinished = Buffer.concat([unfinished, chunk.subarray(start)]);
    if (unfinished.length > LONGEST_LINE) {
      throw new InputError({
        file: file.name,
        message: 'A line is too long to be a record. This is not a text file of one vehicle to a line.',
      });
    }
  }
  if (unfinished.length > 0) visit(unfinished, 0, unfinished.length);
}
