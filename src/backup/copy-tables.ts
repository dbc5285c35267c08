import type { EntityManager, EntityMetadata } from 'typeorm';
import { isPostgres, quoted } from '../database/schema';

type Row = Record<string, unknown>;

/** The rows copied, by table. */
export type RowCounts = Record<string, number>;

const FIRST_BATCH = 8;
const BATCH_BYTES = 8 * 1024 * 1024;
const MOST_PARAMETERS = 10_000;

function placeholders(manager: EntityManager, count: number, before = 0): string {
  const names = Array.from({ length: count }, (_, i) => (isPostgres(manager) ? `$${before + i + 1}` : '?'));
  return `(${names.join(', ')})`;
}

function bytesOf(rows: Row[]): number {
  const sizes = rows.flatMap((row) =>
    Object.values(row).map((value) => (value as { length?: number } | null)?.length ?? 8),
  );
  return sizes.reduce((sum, size) => sum + size, 0);
}

/** Reads in key order, in batches sized to what the rows weigh: a table may hold letters or uploads. */
async function* readInBatches(
  source: EntityManager,
  { tableName, columns, primaryColumns }: EntityMetadata,
): AsyncGenerator<Row[]> {
  const key = primaryColumns.map(({ databaseName }) => databaseName);
  const select = `SELECT ${quoted(...columns.map(({ databaseName }) => databaseName))} FROM ${quoted(tableName)}`;
  const most = Math.min(1000, Math.floor(MOST_PARAMETERS / columns.length));
  let after: unknown[] = [];
  for (let size = FIRST_BATCH; ;) {
    const where = after.length > 0 ? `WHERE (${quoted(...key)}) > ${placeholders(source, key.length)}` : '';
    const rows = await source.query<Row[]>(
      `${select} ${where} ORDER BY ${quoted(...key)} LIMIT ${size}`,
      after,
    );
    if (rows.length === 0) return;
    yield rows;
    after = key.map((name) => rows[rows.length - 1][name]);
    size = Math.min(most, size * 2, Math.ceil((rows.length * BATCH_BYTES) / (bytesOf(rows) + 1)));
  }
}

async function insert(
  target: EntityManager,
  { tableName, columns }: EntityMetadata,
  rows: Row[],
): Promise<void> {
  const names = columns.map(({ databaseName }) => databaseName);
  const tuples = rows.map((_, i) => placeholders(target, names.length, i * names.length));
  // Both databases take 1 and 0 for a boolean.
  const values = rows.flatMap((row) =>
    names.map((name) => (typeof row[name] === 'boolean' ? Number(row[name]) : row[name])),
  );
  await target.query(
    `INSERT INTO ${quoted(tableName)} (${quoted(...names)}) VALUES ${tuples.join(', ')}`,
    values,
  );
}

async function advanceSerials(target: EntityManager, { tableName, columns }: EntityMetadata): Promise<void> {
  for (const { databaseName } of columns.filter(
    ({ generationStrategy }) => generationStrategy === 'increment',
  )) {
    await target.query(
      `SELECT setval(pg_get_serial_sequence($1, $2), MAX(${quoted(databaseName)})) FROM ${quoted(tableName)}`,
      [quoted(tableName), databaseName],
    );
  }
}

export async function countRows(manager: EntityManager): Promise<RowCounts> {
  const counts: RowCounts = {};
  for (const { tableName } of manager.dataSource.entityMetadatas) {
    const [{ total }] = await manager.query<Row[]>(`SELECT COUNT(*) AS total FROM ${quoted(tableName)}`);
    counts[tableName] = Number(total);
  }
  return counts;
}

/** Copies every entity's table, value for value, from a snapshot into a transaction on empty tables. */
export async function copyTables(source: EntityManager, target: EntityManager): Promise<RowCounts> {
  await target.query(isPostgres(target) ? 'SET CONSTRAINTS ALL DEFERRED' : 'PRAGMA defer_foreign_keys = ON');
  for (const table of source.dataSource.entityMetadatas) {
    for await (const rows of readInBatches(source, table)) await insert(target, table, rows);
    if (isPostgres(target)) await advanceSerials(target, table);
  }
  const [read, written] = [await countRows(source), await countRows(target)];
  const short = Object.keys(read).find((table) => read[table] !== written[table]);
  if (short)
    throw new Error(
      `Only ${written[short]} of the ${read[short]} rows of ${short} were copied, so nothing was kept.`,
    );
  return written;
}
