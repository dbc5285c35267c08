import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from 'pg';

export type DatabaseKind = 'sqlite' | 'postgres';

export const DATABASE_KINDS: DatabaseKind[] = ['sqlite', 'postgres'];

const POSTGRES_URL = process.env.TEST_DATABASE_URL || 'postgres://postgres@127.0.0.1:5432/postgres';

export interface TestStorage {
  kind: DatabaseKind;
  dataDir: string;
  databaseUrl?: string;
  /** The variables that point a server or a command at this storage. */
  env: Record<string, string>;
  remove(): Promise<void>;
}

export async function queryPostgres(sql: string, url = POSTGRES_URL) {
  const client = new Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** An empty data folder and, on PostgreSQL, an empty database. */
export async function createStorage(
  kind: DatabaseKind = process.env.TEST_DATABASE_URL ? 'postgres' : 'sqlite',
): Promise<TestStorage> {
  const dataDir = mkdtempSync(join(tmpdir(), 'spancheck-data-'));
  const name = `spancheck_test_${randomBytes(6).toString('hex')}`;
  const databaseUrl = kind === 'postgres' ? new URL(`/${name}`, POSTGRES_URL).href : undefined;
  if (databaseUrl) await queryPostgres(`CREATE DATABASE ${name}`);
  return {
    kind,
    dataDir,
    databaseUrl,
    env: { SPANCHECK_DATA_DIR: dataDir, DATABASE_URL: databaseUrl ?? '' },
    async remove() {
      rmSync(dataDir, { recursive: true, force: true });
      if (databaseUrl) await queryPostgres(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`);
    },
  };
}
