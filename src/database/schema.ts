import type { QueryRunner } from 'typeorm';

type Kind = 'text' | 'integer' | 'real' | 'boolean' | 'json' | 'bytes';

/** A question mark allows null. A `serial` column counts up and is the table's primary key. */
export type ColumnType = Kind | `${Kind}?` | 'serial';

export interface TableOptions {
  primaryKey?: string[];
  unique?: string[][];
  indexes?: string[][];
  /** Foreign keys, such as `{ account_id: 'accounts.id' }`. */
  references?: Record<string, `${string}.${string}`>;
  /** The database itself refuses to change or remove a row. */
  appendOnly?: boolean;
}

export const isPostgres = ({ dataSource }: Pick<QueryRunner, 'dataSource'>): boolean =>
  dataSource.options.type === 'postgres';

export const quoted = (...names: string[]): string =>
  names.map((name) => `"${name.replaceAll('"', '""')}"`).join(', ');

function sqlType(type: ColumnType, postgres: boolean): string {
  if (type === 'serial')
    return postgres ? 'serial PRIMARY KEY' : 'integer PRIMARY KEY AUTOINCREMENT NOT NULL';
  // Byte order is SQLite's order, so lists sort alike on both databases.
  const text = postgres ? 'text COLLATE "C"' : 'text';
  const types: Record<Kind, string> = {
    text,
    json: text,
    integer: 'integer',
    real: 'double precision',
    boolean: 'boolean',
    bytes: postgres ? 'bytea' : 'blob',
  };
  return types[type.replace('?', '') as Kind] + (type.endsWith('?') ? '' : ' NOT NULL');
}

export async function createTable(
  runner: QueryRunner,
  table: string,
  columns: Record<string, ColumnType>,
  { primaryKey, unique = [], indexes = [], references = {}, appendOnly }: TableOptions = {},
): Promise<void> {
  const parts = [
    ...Object.entries(columns).map(([name, type]) => `${quoted(name)} ${sqlType(type, isPostgres(runner))}`),
    ...(primaryKey ? [`PRIMARY KEY (${quoted(...primaryKey)})`] : []),
    ...Object.entries(references).map(([column, target]) => {
      const [parent, key] = target.split('.');
      // Deferrable, so that a restore can load the tables in any order.
      return `FOREIGN KEY (${quoted(column)}) REFERENCES ${quoted(parent)} (${quoted(key)}) DEFERRABLE INITIALLY IMMEDIATE`;
    }),
  ];
  await runner.query(`CREATE TABLE ${quoted(table)} (${parts.join(', ')})`);
  for (const names of unique) await createIndex(runner, table, names, { unique: true });
  for (const names of indexes) await createIndex(runner, table, names);
  if (appendOnly) await makeAppendOnly(runner, table);
}

export async function createIndex(
  runner: QueryRunner,
  table: string,
  columns: string[],
  { unique, where }: { unique?: boolean; where?: string } = {},
): Promise<void> {
  const name = quoted(`${table}_by_${columns.join('_')}`);
  await runner.query(
    `CREATE ${unique ? 'UNIQUE ' : ''}INDEX ${name} ON ${quoted(table)} (${quoted(...columns)})${where ? ` WHERE ${where}` : ''}`,
  );
}

export async function dropTables(runner: QueryRunner, ...tables: string[]): Promise<void> {
  for (const table of tables) await runner.query(`DROP TABLE ${quoted(table)}`);
}

async function makeAppendOnly(runner: QueryRunner, table: string): Promise<void> {
  if (isPostgres(runner)) {
    await runner.query(
      `CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS
       $$ BEGIN RAISE EXCEPTION '% is append-only', TG_TABLE_NAME; END $$`,
    );
    await runner.query(
      `CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ${quoted(table)}
       FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()`,
    );
    return;
  }
  for (const change of ['update', 'delete']) {
    await runner.query(
      `CREATE TRIGGER ${quoted(`${table}_no_${change}`)} BEFORE ${change} ON ${quoted(table)}
       BEGIN SELECT RAISE(ABORT, '${table} is append-only'); END`,
    );
  }
}
