import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, dropTables } from '../schema';

export class Audit1790000000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'audit_entries',
      {
        sequence: 'integer',
        at: 'text',
        actor_kind: 'text',
        actor_id: 'text',
        actor_name: 'text',
        action: 'text',
        subject: 'text',
        before: 'text?',
        after: 'text?',
        previous_hash: 'text',
        hash: 'text',
      },
      {
        primaryKey: ['sequence'],
        indexes: [
          ['at', 'sequence'],
          ['action', 'sequence'],
          ['subject', 'sequence'],
          ['actor_name', 'sequence'],
        ],
        appendOnly: true,
      },
    );
    await createTable(
      runner,
      'audit_heads',
      { fingerprint: 'text', sequence: 'integer', hash: 'text', signature: 'text' },
      { primaryKey: ['fingerprint'] },
    );
  }

  down(runner: QueryRunner): Promise<void> {
    return dropTables(runner, 'audit_heads', 'audit_entries');
  }
}
