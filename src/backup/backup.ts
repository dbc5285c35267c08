import { existsSync, statSync } from 'node:fs';
import { chmod, rename } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { Database, type DatabaseLocation, SQLITE_FILE } from '../database/database';
import { requireCurrentSchema, withExistingDatabase } from '../database/existing-database';
import { InputError } from '../engine/input-error';
import { sealArchive } from './archive';
import { copyTables } from './copy-tables';
import { readKeptFiles } from './kept-files';
import { withScratchIn } from './scratch';
import { copySqlite } from './sqlite-file';

export interface BackupResult {
  file: string;
  bytes: number;
  madeAt: string;
  /** The keys and wording that it holds. */
  files: string[];
}

function fileFor(destination: string, madeAt: string): string {
  const isFolder =
    /[/\\]$/.test(destination) || (existsSync(destination) && statSync(destination).isDirectory());
  const file = resolve(destination, isFolder ? `spancheck-${madeAt.replace(/[-:]|\.\d+/g, '')}.backup` : '');
  if (existsSync(file))
    throw new InputError({ file, message: 'This file exists. Give the backup a new name.' });
  return file;
}

async function copyPostgres(database: Database, folder: string): Promise<void> {
  await requireCurrentSchema(database);
  const copy = await Database.open({ dataDir: folder });
  try {
    await database.snapshot((source) => copy.write((target) => copyTables(source, target)));
  } finally {
    await copy.close();
  }
}

/** Writes one moment of the installation to one file, in the same form for either database. */
export function backUp(location: DatabaseLocation, destination: string): Promise<BackupResult> {
  const madeAt = new Date().toISOString();
  const file = fileFor(destination, madeAt);
  return withExistingDatabase(location, (database) =>
    withScratchIn(dirname(file), async (scratch) => {
      const draft = join(scratch, 'backup');
      if (database.kind === 'postgres') await copyPostgres(database, scratch);
      copySqlite(join(database.kind === 'postgres' ? scratch : location.dataDir, SQLITE_FILE), draft);
      // After the database, so that every certificate which its letters need is among them.
      const files = readKeptFiles(location.dataDir);
      if (!Object.keys(files).some((path) => path.startsWith('keys/'))) {
        throw new InputError({
          file: location.dataDir,
          message: "There are no keys here. Set SPANCHECK_DATA_DIR to the server's data folder.",
        });
      }
      const bytes = await sealArchive(draft, { madeAt, files });
      await chmod(draft, 0o600);
      await rename(draft, file);
      return { file, bytes, madeAt, files: Object.keys(files) };
    }),
  );
}
