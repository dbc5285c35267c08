import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { refusePath } from '../formats/disk';

/** A private folder on the same disk as the result, which can then be put in place in one step. */
export async function withScratchIn<T>(parent: string, work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdir(parent, { recursive: true, mode: 0o700 })
    .then(() => mkdtemp(join(parent, '.unfinished-')))
    .catch((error: unknown) => refusePath(parent, error));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
