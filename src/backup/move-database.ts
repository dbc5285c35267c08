import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lastLink } from '../audit/heads';
import { Witness } from '../audit/witness';
import { Database, MOVED_FILE, SQLITE_FILE } from '../database/database';
import { requireSqliteFile } from '../database/existing-database';
import { InputError } from '../engine/input-error';
import type { RowCounts } from './copy-tables';
import { loadPostgres } from './load-postgres';
import { isInUse } from './sqlite-file';

const NOTICE =
  'This installation was moved to PostgreSQL. While this file is here, Spancheck does not open the SQLite\n' +
  'database beside it, which would give out permit numbers a second time.\n';

/** Copies the SQLite database to PostgreSQL, and puts it out of use. */
export async function moveDatabase(dataDir: string, databaseUrl: string): Promise<RowCounts> {
  requireSqliteFile(dataDir);
  if (isInUse(join(dataDir, SQLITE_FILE))) {
    throw new InputError({
      file: join(dataDir, SQLITE_FILE),
      message:
        'A server or worker has this database open. Stop it first, or its next changes would be left behind.',
    });
  }
  const source = await Database.open({ dataDir });
  const notice = join(dataDir, MOVED_FILE);
  try {
    // Written first, so that no server starts on it during the copy.
    writeFileSync(notice, NOTICE, { flush: true });
    const rows = await loadPostgres(source, { dataDir, databaseUrl }).catch((error: unknown) => {
      rmSync(notice);
      throw error;
    });
    new Witness({ dataDir, databaseUrl }).keep(await source.read(lastLink));
    return rows;
  } finally {
    await source.close();
  }
}
