import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, dropTables } from '../schema';

export class Bridges1790000010000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'bridges',
      {
        id: 'text',
        version: 'integer',
        stamp: 'integer',
        retired: 'boolean',
        example: 'boolean',
        name: 'text?',
        search_text: 'text',
        basis: 'text',
        status: 'text',
        single_unit_tons: 'integer?',
        semi_trailer_tons: 'integer?',
        spans: 'text',
        lanes: 'integer',
        adtt: 'real',
      },
      { primaryKey: ['id'], indexes: [['stamp', 'id']] },
    );
    await createTable(
      runner,
      'bridge_versions',
      {
        bridge_id: 'text',
        version: 'integer',
        retired: 'boolean',
        saved_at: 'text',
        saved_by: 'text',
        reason: 'text?',
        posting_order: 'text?',
        data: 'text',
      },
      { primaryKey: ['bridge_id', 'version'], appendOnly: true },
    );
    await createTable(
      runner,
      'bridge_register',
      { id: 'integer', stamp: 'integer', examples_offered: 'boolean' },
      { primaryKey: ['id'] },
    );
    await createTable(
      runner,
      'bridge_restrictions',
      {
        id: 'serial',
        bridge_id: 'text',
        kind: 'text',
        max_gross_tons: 'real?',
        first_day: 'text',
        last_day: 'text?',
        reason: 'text',
        created_at: 'text',
        created_by: 'text',
        lifted_at: 'text?',
        lifted_by: 'text?',
      },
      { indexes: [['bridge_id'], ['last_day']], references: { bridge_id: 'bridges.id' } },
    );
  }

  down(runner: QueryRunner): Promise<void> {
    return dropTables(runner, 'bridge_restrictions', 'bridge_register', 'bridge_versions', 'bridges');
  }
}
