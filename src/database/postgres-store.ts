import { Logger } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { model } from './model';
import type { Store, Work } from './store';

export class PostgresStore implements Store {
  readonly dataSource: DataSource;
  private readonly logger = new Logger('Database');

  constructor(url: string) {
    this.dataSource = new DataSource({
      type: 'postgres',
      url,
      applicationName: 'spancheck',
      poolSize: 10,
      connectTimeoutMS: 15_000,
      installExtensions: false,
      extra: { keepAlive: true, keepAliveInitialDelayMillis: 10_000 },
      poolErrorHandler: (error: Error) => this.logger.warn(`An idle connection was lost: ${error.message}`),
      ...model(),
    });
  }

  async open(): Promise<void> {
    await this.dataSource.initialize();
  }

  async close(): Promise<void> {
    if (this.dataSource.isInitialized) await this.dataSource.destroy();
  }

  read<T>(work: Work<T>): Promise<T> {
    return work(this.dataSource.manager);
  }

  snapshot<T>(work: Work<T>): Promise<T> {
    return this.dataSource.transaction('REPEATABLE READ', work);
  }

  write<T>(work: Work<T>): Promise<T> {
    return this.dataSource.transaction(async (manager) => {
      const result = await work(manager);
      // After a failed statement that the work caught, COMMIT would roll back and report success.
      await manager.query('SELECT 1');
      return result;
    });
  }

  async lock(manager: EntityManager, name: string): Promise<void> {
    await manager.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [`spancheck:${name}`]);
  }
}
