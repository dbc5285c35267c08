import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, dropTables } from '../schema';

export class Postings1790000010001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'computed_postings',
      {
        bridge_id: 'text',
        bridge_version: 'integer',
        rules_stamp: 'text',
        status: 'text?',
        single_unit_tons: 'integer?',
        semi_trailer_tons: 'integer?',
        emergency_tons: 'integer?',
        rating_factor: 'real?',
        beta: 'real?',
        difference: 'text?',
        rank: 'real',
      },
      { primaryKey: ['bridge_id'], indexes: [['rank', 'bridge_id']] },
    );
    await createTable(
      runner,
      'posting_orders',
      {
        sequence: 'integer',
        number: 'text',
        bridge_id: 'text',
        bridge_name: 'text?',
        bridge_version: 'integer',
        ordered: 'json',
        previous: 'json',
        computed: 'json?',
        sign: 'text?',
        rating_factor: 'real?',
        beta: 'real?',
        posted_beta: 'real?',
        rules: 'text',
        reason: 'text?',
        issued_at: 'text',
        issued_on: 'text',
        issued_by: 'text',
        pdf: 'bytes',
      },
      {
        primaryKey: ['sequence'],
        unique: [['number']],
        indexes: [['bridge_id', 'sequence']],
        references: { bridge_id: 'bridges.id' },
        appendOnly: true,
      },
    );
  }

  down(runner: QueryRunner): Promise<void> {
    return dropTables(runner, 'posting_orders', 'computed_postings');
  }
}
