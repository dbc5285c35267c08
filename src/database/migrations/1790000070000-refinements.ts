import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, dropTables } from '../schema';

export class Refinements1790000070000 implements MigrationInterface {
  up(runner: QueryRunner): Promise<void> {
    return createTable(
      runner,
      'refined_analyses',
      {
        id: 'text',
        reference: 'text',
        bridge_id: 'text',
        bridge_version: 'integer',
        scope: 'text',
        permit_number: 'text?',
        rating_factor_before: 'real?',
        rating_factor_after: 'real?',
        analyzed_by: 'text',
        analyzed_at: 'text',
        adoption: 'json?',
      },
      {
        primaryKey: ['id'],
        unique: [['reference']],
        indexes: [['bridge_id', 'analyzed_at'], ['analyzed_at']],
        references: { id: 'jobs.id' },
      },
    );
  }

  down(runner: QueryRunner): Promise<void> {
    return dropTables(runner, 'refined_analyses');
  }
}
