import { randomUUID } from 'node:crypto';
import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../engine/input-error';
import { errorCode } from '../error-code';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'Part of the path is a file, not a folder.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'Permission is denied.',
  EPERM: 'Permission is denied.',
  EBUSY: 'Another program has this file locked. Close it there first.',
  EROFS: 'The disk is read-only.',
  ENAMETOOLONG: 'The name is too long.',
  ERR_FS_FILE_TOO_LARGE: 'The file is too large.',
};

/** Rethrows a file system error, as bad input where the user can correct it. */
export function refusePath(file: string, error: unknown): never {
  const message = CAUSES[errorCode(error)];
  throw message ? new InputError({ file, message }) : error;
}

/** The same for a file that is only read, where a missing folder is just a missing file. */
export function refuseUnreadable(file: string, error: unknown): never {
  if (errorCode(error) === 'ENOENT') throw new InputError({ file, message: 'There is no such file.' });
  refusePath(file, error);
}

export function readNamedFile(file: string): Promise<Buffer> {
  return readFile(file).catch((error: unknown) => refusePath(file, error));
}

/** Replaces the file in one step, so that no reader and no crash sees half of it. */
export async function writeWholeFile(
  file: string,
  content: string | Uint8Array | Iterable<string> | AsyncIterable<Uint8Array>,
): Promise<void> {
  const draft = join(dirname(file), `.${randomUUID()}.tmp`);
  try {
    await writeFile(draft, content, { flush: true });
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    refusePath(file, error);
  }
}
