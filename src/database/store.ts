import type { DataSource, EntityManager } from 'typeorm';

export type Work<T> = (manager: EntityManager) => Promise<T>;

/** What differs between the two databases. Only the Database gate uses it. */
export interface Store {
  readonly dataSource: DataSource;
  open(): Promise<void>;
  close(): Promise<void>;
  read<T>(work: Work<T>): Promise<T>;
  snapshot<T>(work: Work<T>): Promise<T>;
  write<T>(work: Work<T>): Promise<T>;
  /** Holds a named lock until the manager's transaction ends. */
  lock(manager: EntityManager, name: string): Promise<void>;
}
