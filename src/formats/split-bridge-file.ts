import { open, stat } from 'node:fs/promises';
import type { Bridge } from '../engine/bridge';
import { sum } from '../engine/numeric';
import { FILE_LIMITS } from './file-limits';
import { mapBridgeFile, readBridgeFile } from './read-bridges';

/** More than the reader looks at to find the header, the units and the decimal mark. */
const OPENING_BYTES = 192 * 1024;
const OPENING_LINES = 1000;
const SEARCH_BYTES = 64 * 1024;

/** A stretch of whole bridges. It is read behind the file's opening, so it is understood as the whole file would be. */
export interface FilePart {
  path: string;
  opening: { end: number; bridges: number; sections: number };
  start: number;
  end: number;
  /** Absent for the first part, which keeps the opening's bridges. */
  firstId?: string;
}

async function bytesOf(path: string, ...ranges: [start: number, end: number][]): Promise<Buffer> {
  const bytes = Buffer.alloc(sum(ranges.map(([start, end]) => end - start)));
  const file = await open(path);
  try {
    let filled = 0;
    for (const [start, end] of ranges)
      filled += (await file.read(bytes, filled, end - start, start)).bytesRead;
    return bytes.subarray(0, filled);
  } finally {
    await file.close();
  }
}

/** The first line past `from` whose plain first cell differs from the line's before. */
async function nextBridge(path: string, from: number): Promise<{ at: number; id: string } | undefined> {
  const text = (await bytesOf(path, [from, from + SEARCH_BYTES])).toString('latin1');
  const found = /\n(\w[\w.:/ -]*),[^\n]*\n(?!\1,)(?=(\w[\w.:/ -]*),)/.exec(text);
  return found ? { at: from + found.index + found[0].length, id: found[2] } : undefined;
}

const countSections = (bridges: readonly Bridge[]): number =>
  sum(bridges.flatMap(({ units }) => units.map(({ sections }) => sections.length)));

/** Parts of about `partBytes` for threads to share, or undefined unless it is a CSV file that starts with `bridge_id`. */
export async function splitBridgeFile(path: string, partBytes: number): Promise<FilePart[] | undefined> {
  const { size } = await stat(path);
  if (size < 2 * partBytes || size > FILE_LIMITS.bridgeFileBytes) return undefined;
  const first = await nextBridge(path, OPENING_BYTES);
  const bytes = first && (await bytesOf(path, [0, first.at]));
  const text = bytes?.toString() ?? '';
  if (!first || !bytes || !/^\ufeff?bridge_id,/.test(text) || text.split('\n').length < OPENING_LINES)
    return undefined;
  const { bridges } = await readBridgeFile({ name: path, bytes });
  const opening = { end: first.at, bridges: bridges.length, sections: countSections(bridges) };
  const parts: FilePart[] = [{ path, opening, start: first.at, end: size }];
  for (let from = first.at + partBytes; from < size - partBytes / 2; from += partBytes) {
    const next = await nextBridge(path, from);
    if (!next) continue;
    parts[parts.length - 1].end = next.at;
    parts.push({ path, opening, start: next.at, end: size, firstId: next.id });
  }
  return parts;
}

/**
 * `work` on each bridge of a part; undefined if the part does not stand alone. Its errors have the wrong row
 * numbers, and an id may be in two parts: in each of these cases, read the whole file instead.
 */
export async function mapFilePart<Result>(
  { path, opening, start, end, firstId }: FilePart,
  work: (bridge: Bridge) => Result,
): Promise<{ results: Result[]; warnings: string[] } | undefined> {
  const bytes = await bytesOf(path, [0, opening.end], [start, end]);
  let seen = 0;
  let openingSections = 0;
  let startsWell = firstId === undefined;
  const { results, warnings } = await mapBridgeFile({ name: path, bytes }, (batch, _progress, index) => {
    if (index === 0) seen = openingSections = 0;
    const ownFrom = Math.max(0, opening.bridges - seen);
    openingSections += countSections(batch.slice(0, ownFrom));
    if (seen <= opening.bridges && batch.at(ownFrom)?.id === firstId) startsWell = true;
    seen += batch.length;
    return batch.slice(firstId === undefined ? 0 : ownFrom).map(work);
  });
  return startsWell && openingSections === opening.sections
    ? { results: results.flat(), warnings }
    : undefined;
}
