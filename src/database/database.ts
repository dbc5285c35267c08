import { AsyncLocalStorage } from 'node:async_hooks';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type EntityManager, MigrationExecutor } from 'typeorm';
import { InputError } from '../engine/input-error';
import { PostgresStore } from './postgres-store';
import { SqliteStore } from './sqlite-store';
import { explainFailure } from './storage-error';
import type { Store, Work } from './store';

export const SQLITE_FILE = 'spancheck.sqlite';
/** Left in the data folder by a move to PostgreSQL. */
export const MOVED_FILE = 'moved-to-postgresql.txt';

export interface DatabaseLocation {
  dataDir: string;
  databaseUrl?: string;
}

interface Transaction {
  manager: EntityManager;
  open: boolean;
  lastSteps: Work<void>[];
  whenCommitted: (() => void)[];
}

/** The one way to the database. A call made inside `write`, however deep, joins that transaction. */
export class Database {
  private readonly transactions = new AsyncLocalStorage<Transaction>();

  private constructor(private readonly store: Store) {}

  /** Connects without touching the schema. */
  static async connect({ dataDir, databaseUrl }: DatabaseLocation): Promise<Database> {
    if (!databaseUrl && existsSync(join(dataDir, MOVED_FILE))) {
      throw new InputError({
        file: join(dataDir, MOVED_FILE),
        message:
          'This installation was moved to PostgreSQL. Set DATABASE_URL, or remove this file to go back.',
      });
    }
    const store = databaseUrl ? new PostgresStore(databaseUrl) : new SqliteStore(join(dataDir, SQLITE_FILE));
    try {
      await store.open();
    } catch (error) {
      await store.close();
      const place = databaseUrl ? 'the database that DATABASE_URL names' : `the database in ${dataDir}`;
      throw new Error(`Cannot open ${place}: ${(error as Error).message || String(error)}`, { cause: error });
    }
    return new Database(store);
  }

  /** Connects and brings the schema up to date. */
  static async open(location: DatabaseLocation): Promise<Database> {
    const database = await Database.connect(location);
    try {
      await database.migrate();
      return database;
    } catch (error) {
      await database.close();
      throw error;
    }
  }

  get kind(): 'sqlite' | 'postgres' {
    return this.store instanceof PostgresStore ? 'postgres' : 'sqlite';
  }

  /** Sees committed data, and does not wait for writers. */
  read<T>(work: Work<T>): Promise<T> {
    const joined = this.current();
    return joined ? work(joined.manager) : explained(() => this.store.read(work));
  }

  /** A long read that sees one moment throughout. Use the manager that it is given. */
  snapshot<T>(work: Work<T>): Promise<T> {
    return explained(() => this.store.snapshot(work));
  }

  /** One transaction: all of it is stored durably, or none. Keep slow calculations outside. */
  async write<T>(work: Work<T>): Promise<T> {
    const joined = this.current();
    if (joined) return work(joined.manager);
    const whenCommitted: (() => void)[] = [];
    const result = await explained(() =>
      this.store.write((manager) => this.run({ manager, open: true, lastSteps: [], whenCommitted }, work)),
    );
    for (const notify of whenCommitted) notify();
    return result;
  }

  /** A write that no other with the same name overlaps, on any server: for checking and then writing. */
  locked<T>(name: string, work: Work<T>): Promise<T> {
    return this.write(async (manager) => {
      await this.store.lock(manager, name);
      return work(manager);
    });
  }

  /** Runs as the end of the current transaction, or in one of its own. */
  async beforeCommit(work: Work<void>): Promise<void> {
    const joined = this.current();
    if (joined) joined.lastSteps.push(work);
    else await this.write(work);
  }

  /** Runs once the current transaction is stored, or at once outside one. */
  afterCommit(notify: () => void): void {
    const joined = this.current();
    if (joined) joined.whenCommitted.push(notify);
    else notify();
  }

  /** Applies the migrations that are missing. Servers that start together take turns. */
  migrate(): Promise<void> {
    return this.locked('migrations', async ({ dataSource, queryRunner }) => {
      const executor = new MigrationExecutor(dataSource, queryRunner);
      const known = new Set(
        dataSource.migrations.map((migration) => migration.name ?? migration.constructor.name),
      );
      const newer = (await executor.getExecutedMigrations()).find(({ name }) => !known.has(name));
      if (newer)
        throw new Error(`The database was made by a newer Spancheck (${newer.name}). Upgrade this one.`);
      await executor.executePendingMigrations();
    });
  }

  close(): Promise<void> {
    return this.store.close();
  }

  private current(): Transaction | undefined {
    const transaction = this.transactions.getStore();
    return transaction?.open ? transaction : undefined;
  }

  private run<T>(transaction: Transaction, work: Work<T>): Promise<T> {
    return this.transactions.run(transaction, async () => {
      try {
        const result = await work(transaction.manager);
        for (const step of transaction.lastSteps) await step(transaction.manager);
        return result;
      } finally {
        transaction.open = false;
      }
    });
  }
}

async function explained<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw explainFailure(error);
  }
}
