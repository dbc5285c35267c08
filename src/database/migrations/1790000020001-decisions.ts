import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createIndex, createTable, dropTables } from '../schema';

export class Decisions1790000020001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(
      runner,
      'decision_counter',
      { id: 'integer', serial: 'integer' },
      { primaryKey: ['id'] },
    );
    await createTable(
      runner,
      'decisions',
      {
        serial: 'integer',
        id: 'text',
        number: 'text',
        token: 'text',
        status: 'text',
        outcome: 'text',
        applicant_name: 'text',
        vehicle_name: 'text',
        gross_weight: 'real',
        category_key: 'text',
        category_name: 'text',
        bridge_count: 'integer',
        covers_network: 'boolean',
        valid_from: 'text',
        valid_to: 'text',
        issued_at: 'text',
        issued_on: 'text',
        issued_by: 'text',
        supersedes: 'json?',
        superseded_by: 'json?',
        revocation: 'json?',
        letter_sha256: 'text',
        idempotency_key: 'text?',
        request_fingerprint: 'text?',
      },
      {
        primaryKey: ['serial'],
        unique: [['id'], ['number'], ['token'], ['letter_sha256'], ['idempotency_key']],
        indexes: [
          ['status', 'serial'],
          ['issued_on', 'serial'],
        ],
      },
    );
    await createIndex(runner, 'decisions', ['status', 'valid_from'], {
      where: "status = 'not-yet-in-force'",
    });
    await createIndex(runner, 'decisions', ['status', 'valid_to'], { where: "status = 'in-force'" });
    await createTable(
      runner,
      'decision_records',
      {
        serial: 'integer',
        application: 'json',
        review: 'json?',
        inputs: 'bytes',
        result: 'bytes',
        letter: 'bytes',
      },
      { primaryKey: ['serial'], references: { serial: 'decisions.serial' }, appendOnly: true },
    );
    await createTable(
      runner,
      'decision_terms',
      { term: 'text', serial: 'integer' },
      { primaryKey: ['term', 'serial'] },
    );
    await createTable(
      runner,
      'saved_items',
      { id: 'text', kind: 'text', lower_name: 'text', content: 'json' },
      { primaryKey: ['id'], unique: [['kind', 'lower_name']] },
    );
  }

  down(runner: QueryRunner): Promise<void> {
    return dropTables(
      runner,
      'saved_items',
      'decision_terms',
      'decision_records',
      'decisions',
      'decision_counter',
    );
  }
}
