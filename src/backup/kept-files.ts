import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { InputError } from '../engine/input-error';

/** What the data folder holds besides the database: base64 contents, by path with forward slashes. */
export type KeptFiles = Record<string, string>;

const FOLDERS = ['keys', 'templates'];
/** Rewritten at each start, from the other certificates. */
const BUNDLE = 'keys/agency.pem';

/** Hidden files are drafts. The rule also keeps a path from leading out of the data folder. */
function isKept(path: string): boolean {
  const parts = path.split('/');
  return FOLDERS.includes(parts[0]) && parts.every((part) => /^[^.\\][^\\]*$/.test(part));
}

export function readKeptFiles(dataDir: string): KeptFiles {
  const paths = FOLDERS.filter((folder) => existsSync(join(dataDir, folder)))
    .flatMap((folder) =>
      readdirSync(join(dataDir, folder), { recursive: true, encoding: 'utf8' }).map((path) =>
        [folder, ...path.split(sep)].join('/'),
      ),
    )
    .filter((path) => isKept(path) && statSync(join(dataDir, path)).isFile());
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(dataDir, path), 'base64')]));
}

/** Nothing is ever overwritten: a key that is replaced cannot be had back. */
export function refuseClashes(dataDir: string, files: KeptFiles): void {
  const present = readKeptFiles(dataDir);
  for (const [path, content] of Object.entries(files)) {
    if (!isKept(path))
      throw new InputError({ message: `The backup holds a file that does not belong in one: ${path}` });
    if (path !== BUNDLE && (present[path] ?? content) !== content) {
      throw new InputError({
        file: join(dataDir, path),
        message: "This differs from the backup's. Restore into an empty data folder.",
      });
    }
  }
}

export function writeKeptFiles(dataDir: string, files: KeptFiles): void {
  for (const [path, content] of Object.entries(files)) {
    const file = join(dataDir, path);
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    if (!existsSync(file)) writeFileSync(file, content, { encoding: 'base64', mode: 0o600, flush: true });
  }
}
