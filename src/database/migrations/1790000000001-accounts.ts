import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, dropTables } from '../schema';

export class Accounts1790000000001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'accounts',
      {
        id: 'text',
        username: 'text',
        name: 'text',
        roles: 'json',
        password_hash: 'text?',
        provider_identity: 'text?',
        disabled: 'boolean',
        version: 'integer',
        created_at: 'text',
      },
      { primaryKey: ['id'], unique: [['username'], ['provider_identity']] },
    );
    await createTable(
      runner,
      'sessions',
      { token_hash: 'text', account_id: 'text', started_at: 'text', seen_at: 'text' },
      { primaryKey: ['token_hash'], indexes: [['account_id']], references: { account_id: 'accounts.id' } },
    );
    await createTable(
      runner,
      'api_keys',
      {
        id: 'text',
        name: 'text',
        prefix: 'text',
        key_hash: 'text',
        roles: 'json',
        created_at: 'text',
        created_by: 'text',
        revoked_at: 'text?',
      },
      { primaryKey: ['id'], unique: [['key_hash']] },
    );
    await createTable(
      runner,
      'rate_counters',
      { name: 'text', used: 'integer', ends_at: 'text' },
      { primaryKey: ['name'] },
    );
  }

  down(runner: QueryRunner): Promise<void> {
    return dropTables(runner, 'rate_counters', 'api_keys', 'sessions', 'accounts');
  }
}
