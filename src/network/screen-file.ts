import { InputError } from '../engine/input-error';
import { permitOf, type LoadRequest } from '../engine/rating/permits/permit';
import type { ScreenedBridge } from '../engine/rating/results';
import { screenBridge } from '../engine/rating/permits/screen-bridge';
import { mapBridgeFile, type SkippedRow } from '../formats/read-bridges';
import { openSource } from '../formats/source';
import { FILE_LIMITS } from '../formats/file-limits';
import { splitBridgeFile } from '../formats/split-bridge-file';
import { inOrder } from '../jobs/threads/in-order';
import type { ScreenedPart } from './screen-file.task';

/** Under this, starting and warming threads costs more than they save. */
const LEAST_SHARED_BYTES = 48 * 1024 * 1024;
const PART_BYTES = 8 * 1024 * 1024;

export interface ScreenedFile {
  bridges: ScreenedBridge[];
  skipped: SkippedRow[];
  warnings: string[];
}

/** Undefined where the file cannot be read in parts, which includes every file with a fault. */
export async function screenInParts(
  path: string,
  request: LoadRequest,
  threadCount: number,
  partBytes = PART_BYTES,
): Promise<ScreenedFile | undefined> {
  const threads = new (await import('../jobs/threads/threads.js')).Threads(threadCount);
  const task = { module: require.resolve('./screen-file.task'), name: 'screenFilePart' };
  try {
    const parts = await splitBridgeFile(path, partBytes);
    if (!parts) return undefined;
    const bridges = new Map<string, ScreenedBridge>();
    const warnings = new Set<string>();
    const screened = inOrder(parts, 2 * threadCount, (part) =>
      threads.run<ScreenedPart>(task, { request, part }),
    );
    for await (const part of screened) {
      if (!part) return undefined;
      const expected = bridges.size + part.results.length;
      for (const bridge of part.results) bridges.set(bridge.id, bridge);
      if (bridges.size < expected) return undefined;
      for (const warning of part.warnings) warnings.add(warning);
    }
    return { bridges: [...bridges.values()], skipped: [], warnings: [...warnings] };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  } finally {
    await threads.close();
  }
}

/** One vehicle over every bridge of a file, which is never held whole. */
export async function screenFile(
  path: string,
  request: LoadRequest,
  threadCount: number,
): Promise<ScreenedFile> {
  const permit = permitOf(request);
  const { name, size, content } = await openSource(path, FILE_LIMITS.bridgeFileBytes);
  const onDisk = typeof content === 'string';
  const shared =
    onDisk &&
    threadCount > 1 &&
    size >= LEAST_SHARED_BYTES &&
    (await screenInParts(path, request, threadCount));
  if (shared) return shared;
  const { results, skipped, warnings } = await mapBridgeFile(
    onDisk ? path : { name, bytes: content },
    (batch) => batch.map((bridge) => screenBridge(bridge, permit)),
  );
  return { bridges: results.flat(), skipped, warnings };
}
