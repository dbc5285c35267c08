import Libsql from 'libsql';

type Row = Record<string, unknown>;

interface Statement {
  reader: boolean;
  run(...parameters: unknown[]): Libsql.RunResult;
  all(...parameters: unknown[]): Row[];
}

function withBuffers(row: Row): Row {
  for (const column in row) {
    const value = row[column];
    if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)) {
      row[column] = Buffer.from(value as ArrayBuffer);
    }
  }
  return row;
}

/** libsql aborts the whole process on a value that it cannot bind. */
function bindable(value: unknown): unknown {
  if (value === undefined || value === null) return null;
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  if (['string', 'number', 'bigint'].includes(typeof value)) return value;
  throw new TypeError(`A query cannot take a value of type ${typeof value}.`);
}

/** libsql behind the part of better-sqlite3's interface that TypeORM uses. */
export class LibsqlConnection {
  private readonly database: Libsql.Database;

  constructor(path: string, { timeout }: { timeout: number }) {
    this.database = new Libsql(path, { timeout });
  }

  get inTransaction(): boolean {
    return this.database.inTransaction;
  }

  prepare(sql: string): Statement {
    if (sql === 'BEGIN TRANSACTION') return { reader: false, run: () => this.begin(), all: () => [] };
    const statement = this.database.prepare(sql);
    // One array: libsql takes a lone Buffer or null for a set of named parameters.
    return {
      reader: statement.reader,
      run: (...parameters) => statement.run(parameters.map(bindable)),
      all: (...parameters) => (statement.all(parameters.map(bindable)) as Row[]).map(withBuffers),
    };
  }

  exec(sql: string): void {
    this.database.exec(sql);
  }

  pragma(source: string): unknown {
    return this.database.pragma(source);
  }

  close(): void {
    this.database.close();
  }

  /**
   * Immediate, because a deferred transaction that has read cannot wait for another process's write.
   * Not prepared, because libsql leaves a busy statement running, and no later commit gets past it.
   */
  private begin(): Libsql.RunResult {
    this.database.exec('BEGIN IMMEDIATE');
    return { changes: 0, lastInsertRowid: 0 };
  }
}
