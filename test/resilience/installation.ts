import type { Database } from '../../src/database/database';
import { tallyRegister, wholeRegister } from '../support/register-tally';
import type { SpawnedServer } from '../support/spawn-server';
import type { DatabaseKind, TestStorage } from '../support/test-storage';
import { letterOf, type Receipt } from './issuing';
import { createSandbox, type Sandbox, withDatabase } from './sandbox';

const SETTINGS = {
  SPANCHECK_PUBLIC_RATE_LIMIT: '1000000',
  SPANCHECK_JOB_THREADS: '1',
  SPANCHECK_LOG_LEVEL: 'warn',
};

/** One database and data folder, with the real servers that run on them. */
export class Installation {
  private apiKey?: string;

  constructor(
    private readonly sandbox: Sandbox,
    readonly storage: TestStorage,
  ) {}

  async start(env: Record<string, string> = {}): Promise<SpawnedServer> {
    const server = await this.sandbox.serve(this.storage, { ...SETTINGS, ...env });
    this.apiKey ??= server.credential?.apiKey;
    return server;
  }

  api(server: SpawnedServer) {
    return server.api(this.apiKey);
  }

  /** The same key makes the same request. */
  issue(server: SpawnedServer, key: string, amends?: Receipt) {
    return this.api(server)
      .post(amends ? `/api/v1/decisions/${amends.id}/amend` : '/api/v1/decisions')
      .set('Idempotency-Key', key)
      .send({
        applicant: { name: `Carrier ${key}` },
        vehicle: 'SU7',
        category: 'special-hauling',
        route: ['A3246', 'A4422'],
      });
  }

  inDatabase<T>(work: (database: Database) => Promise<T>): Promise<T> {
    return withDatabase(this.storage, work);
  }

  /** These decisions and no others are stored, each whole, with a letter that verifies. */
  async expectExactly(server: SpawnedServer, receipts: Receipt[]): Promise<void> {
    expect(await this.inDatabase(tallyRegister)).toEqual(wholeRegister(receipts.length));
    expect(new Set(receipts.map(({ number }) => number)).size).toBe(receipts.length);
    for (const { id, number } of receipts) {
      const letter = await letterOf(this.api(server), id);
      const check = await this.api(server)
        .post('/api/public/letter-checks')
        .attach('letter', letter, 'letter.pdf');
      expect(check.body).toMatchObject({ valid: true, permit: { number } });
    }
    for (const args of [['replay'], ['audit', 'verify']]) {
      const { status, stdout, stderr } = await this.sandbox.run(args, this.storage);
      expect({ status, output: stdout + stderr }).toMatchObject({ status: 0 });
    }
  }
}

export async function withInstallation(
  kind: DatabaseKind,
  test: (installation: Installation) => Promise<void>,
) {
  const sandbox = createSandbox();
  await test(new Installation(sandbox, await sandbox.storage(kind))).finally(sandbox.clear);
}
