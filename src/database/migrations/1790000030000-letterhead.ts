import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, dropTables } from '../schema';

export class Letterhead1790000030000 implements MigrationInterface {
  up(runner: QueryRunner): Promise<void> {
    return createTable(
      runner,
      'letterhead_versions',
      {
        version: 'integer',
        agency_name: 'text',
        address: 'text',
        contact: 'text',
        signatory_title: 'text',
        logo: 'bytes?',
      },
      { primaryKey: ['version'], appendOnly: true },
    );
  }

  down(runner: QueryRunner): Promise<void> {
    return dropTables(runner, 'letterhead_versions');
  }
}
