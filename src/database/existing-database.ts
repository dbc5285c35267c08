import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { MigrationExecutor } from 'typeorm';
import { InputError } from '../engine/input-error';
import { Database, type DatabaseLocation, SQLITE_FILE } from './database';

export function requireSqliteFile(dataDir: string): void {
  if (!existsSync(join(dataDir, SQLITE_FILE))) {
    throw new InputError({
      file: dataDir,
      message: 'There is no database here. Check SPANCHECK_DATA_DIR and DATABASE_URL.',
    });
  }
}

/** For a command that only reads an installation: it makes no database, and upgrades none. */
export async function withExistingDatabase<T>(
  location: DatabaseLocation,
  work: (database: Database) => Promise<T>,
): Promise<T> {
  if (!location.databaseUrl) requireSqliteFile(location.dataDir);
  const database = await Database.connect(location);
  try {
    if (location.databaseUrl) await requireTables(database);
    return await work(database);
  } finally {
    await database.close();
  }
}

async function requireTables(database: Database): Promise<void> {
  const [{ found }] = await database.read((manager) =>
    manager.query<{ found: boolean }[]>("SELECT to_regclass('audit_entries') IS NOT NULL AS found"),
  );
  if (!found)
    throw new InputError({ field: 'DATABASE_URL', message: 'names a database that Spancheck has not used' });
}

export async function requireCurrentSchema(database: Database): Promise<void> {
  const current = await database.read(async ({ dataSource }) => {
    const executor = new MigrationExecutor(dataSource);
    const applied = await executor.getExecutedMigrations();
    return (
      applied.length === dataSource.migrations.length && (await executor.getPendingMigrations()).length === 0
    );
  });
  if (!current)
    throw new InputError({
      message: "Another version of Spancheck last used this database. Use that version's command.",
    });
}
