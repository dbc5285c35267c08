import { Database } from '../../src/database/database';
import { tallyRegister, wholeRegister } from '../support/register-tally';
import { spawnCommand, type SpawnedServer, spawnServer } from '../support/spawn-server';
import { createStorage, type DatabaseKind, type TestStorage } from '../support/test-storage';

const SETTINGS = {
  SPANCHECK_PUBLIC_RATE_LIMIT: '1000000',
  SPANCHECK_JOB_THREADS: '1',
  SPANCHECK_LOG_LEVEL: 'warn',
};

export interface Receipt {
  id: string;
  number: string;
}

/** One database and data folder, with the real servers that run on them. */
export class Installation {
  private readonly servers: Promise<SpawnedServer>[] = [];
  private apiKey?: string;

  constructor(readonly storage: TestStorage) {}

  async start(env: Record<string, string> = {}): Promise<SpawnedServer> {
    const starting = spawnServer(this.storage, { ...SETTINGS, ...env });
    this.servers.push(starting);
    const server = await starting;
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

  async inDatabase<T>(work: (database: Database) => Promise<T>): Promise<T> {
    const database = await Database.connect(this.storage);
    return work(database).finally(() => database.close());
  }

  /** These decisions and no others are stored, each whole, with a letter that verifies. */
  async expectExactly(server: SpawnedServer, receipts: Receipt[]): Promise<void> {
    expect(await this.inDatabase(tallyRegister)).toEqual(wholeRegister(receipts.length));
    expect(new Set(receipts.map(({ number }) => number)).size).toBe(receipts.length);
    for (const { id, number } of receipts) {
      const letter = await this.api(server)
        .get(`/api/v1/decisions/${id}/letter`)
        .responseType('blob')
        .expect(200);
      const check = await this.api(server)
        .post('/api/public/letter-checks')
        .attach('letter', letter.body, 'letter.pdf');
      expect(check.body).toMatchObject({ valid: true, permit: { number } });
    }
    for (const args of [['replay'], ['audit', 'verify']]) {
      const command = spawnCommand(args, this.storage);
      const status = await command.exited;
      expect({ status, output: command.stdout() + command.stderr() }).toMatchObject({ status: 0 });
    }
  }

  async remove(): Promise<void> {
    await Promise.allSettled(this.servers.map(async (server) => (await server).stop('SIGKILL')));
    await this.storage.remove();
  }
}

export async function withInstallation(
  kind: DatabaseKind,
  test: (installation: Installation) => Promise<void>,
) {
  const installation = new Installation(await createStorage(kind));
  await test(installation).finally(() => installation.remove());
}
