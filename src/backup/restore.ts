import { existsSync } from 'node:fs';
import { chmod, open, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { Session } from '../accounts/session.entity';
import { lastLink } from '../audit/heads';
import { Witness } from '../audit/witness';
import { Database, type DatabaseLocation, SQLITE_FILE } from '../database/database';
import { InputError } from '../engine/input-error';
import { unpackArchive } from './archive';
import { countRows, type RowCounts } from './copy-tables';
import { refuseClashes, writeKeptFiles } from './kept-files';
import { loadPostgres } from './load-postgres';
import { withScratchIn } from './scratch';
import { copySqlite } from './sqlite-file';

export interface RestoreResult {
  madeAt: string;
  rows: RowCounts;
  files: string[];
}

async function loadSqlite(
  source: Database,
  scratch: string,
  file: string,
  beforeCommit: () => void,
): Promise<RowCounts> {
  const draft = join(scratch, 'restored');
  copySqlite(join(scratch, SQLITE_FILE), draft);
  await chmod(draft, 0o600);
  const written = await open(draft, 'r+');
  await written.sync().finally(() => written.close());
  beforeCommit();
  await rename(draft, file);
  return source.read(countRows);
}

/** Into an empty place only, on either database. A backup from an earlier version is upgraded on the way. */
export async function restore(file: string, location: DatabaseLocation): Promise<RestoreResult> {
  const { dataDir, databaseUrl } = location;
  const sqliteFile = join(dataDir, SQLITE_FILE);
  // A write-ahead log left by another database would be applied to this one.
  const inTheWay = databaseUrl
    ? undefined
    : [sqliteFile, `${sqliteFile}-wal`].find((path) => existsSync(path));
  if (inTheWay) {
    throw new InputError({
      file: inTheWay,
      message: 'There is a database here already. Set SPANCHECK_DATA_DIR to a new, empty folder.',
    });
  }
  return withScratchIn(dataDir, async (scratch) => {
    const { madeAt, files } = await unpackArchive(file, join(scratch, SQLITE_FILE));
    refuseClashes(dataDir, files);
    const source = await Database.open({ dataDir: scratch });
    try {
      // Someone who has signed out since the backup stays signed out.
      await source.write((manager) => manager.deleteAll(Session));
      const addFiles = (): void => writeKeptFiles(dataDir, files);
      const rows = await (databaseUrl
        ? loadPostgres(source, location, addFiles)
        : loadSqlite(source, scratch, sqliteFile, addFiles));
      new Witness(location).keep(await source.read(lastLink));
      return { madeAt, rows, files: Object.keys(files) };
    } finally {
      await source.close();
    }
  });
}
