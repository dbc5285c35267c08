import { randomUUID } from 'node:crypto';
import { readFileSync, renameSync, rm, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DatabaseLocation } from '../database/database';
import type { Link } from './chain';

/**
 * A copy of the chain's head outside the database. A signature cannot show that the database was
 * put back to an earlier state, whose head was just as well signed; this copy can.
 */
export class Witness {
  private readonly file: string;
  private readonly database: string;

  constructor({ dataDir, databaseUrl }: DatabaseLocation) {
    this.file = join(dataDir, 'audit-head.json');
    this.database = databaseUrl?.replace(/^.*@|^\w+:\/\/|\?.*/g, '') ?? 'sqlite';
  }

  read(): Link | undefined {
    try {
      const { database, sequence, hash } = JSON.parse(readFileSync(this.file, 'utf8')) as Link & {
        database: string;
      };
      return database === this.database ? { sequence, hash } : undefined;
    } catch {
      return undefined;
    }
  }

  /** The change is already stored, so a failure here must not be reported as its failure. An older copy is still true. */
  keep({ sequence, hash }: Link): void {
    const draft = `${this.file}.${randomUUID()}`;
    try {
      writeFileSync(draft, JSON.stringify({ database: this.database, sequence, hash }));
      renameSync(draft, this.file);
    } catch {
      rm(draft, { force: true }, () => undefined);
    }
  }
}
