import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, dropTables } from '../schema';

export class Jobs1790000040000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'jobs',
      {
        id: 'text',
        kind: 'text',
        title: 'text',
        state: 'text',
        progress: 'real',
        label: 'text?',
        result_path: 'text',
        actor: 'json',
        submitted_at: 'text',
        finished_at: 'text?',
        error: 'text?',
        problems: 'json?',
        attempts: 'integer',
        claim: 'text?',
        held_until: 'text',
        input: 'text',
        result: 'text?',
      },
      { primaryKey: ['id'], indexes: [['state', 'held_until'], ['kind', 'submitted_at'], ['submitted_at']] },
    );
    await createTable(
      runner,
      'uploads',
      { id: 'text', name: 'text', size: 'real', sha256: 'text?', saved_at: 'text' },
      { primaryKey: ['id'] },
    );
    await createTable(
      runner,
      'upload_chunks',
      { upload_id: 'text', position: 'integer', bytes: 'bytes' },
      { primaryKey: ['upload_id', 'position'], references: { upload_id: 'uploads.id' } },
    );
  }

  down(runner: QueryRunner): Promise<void> {
    return dropTables(runner, 'upload_chunks', 'uploads', 'jobs');
  }
}
