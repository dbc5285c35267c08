import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, dropTables } from '../schema';

export class Rules1790000020000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'rule_versions',
      {
        rule_set: 'text',
        sequence: 'integer',
        kind: 'text',
        key: 'text',
        version: 'integer',
        effective_from: 'text?',
        retired: 'boolean',
        definition: 'json',
        reason: 'text',
        changed_by: 'text',
        changed_at: 'text',
      },
      {
        primaryKey: ['rule_set', 'sequence'],
        unique: [['rule_set', 'kind', 'key', 'version']],
        appendOnly: true,
      },
    );
    await createTable(
      runner,
      'rule_proposals',
      {
        id: 'text',
        title: 'text',
        reason: 'text',
        source: 'text?',
        changes: 'json',
        status: 'text',
        proposed_by: 'text',
        proposed_at: 'text',
        resolution: 'json?',
      },
      { primaryKey: ['id'], indexes: [['status', 'proposed_at']] },
    );
  }

  down(runner: QueryRunner): Promise<void> {
    return dropTables(runner, 'rule_proposals', 'rule_versions');
  }
}
