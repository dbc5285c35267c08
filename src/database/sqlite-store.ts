import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DataSource, type QueryRunner } from 'typeorm';
import { errorCode } from '../error-code';
import { LibsqlConnection } from './libsql-connection';
import { model } from './model';
import type { Store, Work } from './store';

const LONGEST_WAIT_MS = 60_000;
// SQLite waits by blocking the thread, so the writer waits briefly there and longer between tries.
const WRITER_BLOCK_MS = 5;
const READER_BLOCK_MS = 5000;

interface SqliteDriver {
  databaseConnection: LibsqlConnection;
  queryRunner?: QueryRunner;
}

function connect(file: string, timeout: number, pragmas: string): DataSource {
  const dataSource = new DataSource({
    type: 'better-sqlite3',
    driver: LibsqlConnection,
    database: file,
    timeout,
    statementCacheSize: 0,
    prepareDatabase: (connection: LibsqlConnection) => whenFree(() => connection.exec(pragmas)),
    ...model(),
  });
  dataSource.driver.supportedDataTypes.push('bytea');
  return dataSource;
}

async function whenFree<T>(attempt: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + LONGEST_WAIT_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (!errorCode(error).startsWith('SQLITE_BUSY') || Date.now() > deadline) throw error;
      await sleep(10);
    }
  }
}

/** One connection writes, one transaction at a time. Another reads, and sees only what is committed. */
export class SqliteStore implements Store {
  readonly dataSource: DataSource;
  private readonly reader: DataSource;
  private lastWrite: Promise<unknown> = Promise.resolve();

  constructor(private readonly file: string) {
    this.dataSource = connect(
      file,
      WRITER_BLOCK_MS,
      'PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 67108864',
    );
    this.reader = this.newReader();
  }

  async open(): Promise<void> {
    mkdirSync(dirname(this.file), { recursive: true, mode: 0o700 });
    // SQLite gives its log the permissions of this file.
    if (!existsSync(this.file)) writeFileSync(this.file, '', { flag: 'a', mode: 0o600 });
    await this.dataSource.initialize();
    await this.reader.initialize();
  }

  async close(): Promise<void> {
    await this.lastWrite;
    for (const source of [this.reader, this.dataSource]) if (source.isInitialized) await source.destroy();
  }

  read<T>(work: Work<T>): Promise<T> {
    return work(this.reader.manager);
  }

  async snapshot<T>(work: Work<T>): Promise<T> {
    const reader = await this.newReader().initialize();
    try {
      await reader.query('BEGIN DEFERRED');
      return await work(reader.manager);
    } finally {
      await reader.query('ROLLBACK').finally(() => reader.destroy());
    }
  }

  write<T>(work: Work<T>): Promise<T> {
    const result = this.lastWrite.then(() => this.transact(work));
    this.lastWrite = result.then(
      () => undefined,
      () => undefined,
    );
    return result;
  }

  /** A write already excludes every other, in this process or another. */
  lock(): Promise<void> {
    return Promise.resolve();
  }

  private newReader(): DataSource {
    return connect(this.file, READER_BLOCK_MS, 'PRAGMA query_only = ON');
  }

  private async transact<T>(work: Work<T>): Promise<T> {
    const driver = this.dataSource.driver as unknown as SqliteDriver;
    const runner = await whenFree(async () => {
      // TypeORM's one runner loses count of its transactions when SQLite ends one itself, as on a full disk.
      driver.queryRunner = undefined;
      const fresh = this.dataSource.createQueryRunner();
      await fresh.startTransaction();
      return fresh;
    });
    try {
      const result = await work(runner.manager);
      await runner.commitTransaction();
      return result;
    } finally {
      if (driver.databaseConnection.inTransaction) driver.databaseConnection.exec('ROLLBACK');
      // A query that outlives its transaction must fail, not slip into the next one.
      Object.assign(runner, { isReleased: true });
    }
  }
}
