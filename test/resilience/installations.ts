import { setTimeout as sleep } from 'node:timers/promises';
import { Database } from '../../src/database/database';
import { type SpawnedCommand, spawnCommand, type SpawnedServer, spawnServer } from '../support/spawn-server';
import { createStorage, type DatabaseKind, type TestStorage } from '../support/test-storage';

/** Storage and processes that are cleared away after the tests of the calling file or describe block. */
export function useInstallations() {
  const storages: TestStorage[] = [];
  const processes: SpawnedCommand[] = [];
  const kept = <T>(list: T[], item: T) => (list.push(item), item);
  afterAll(async () => {
    await Promise.all(processes.map((process) => process.stop('SIGKILL')));
    for (const storage of storages) await storage.remove();
  });
  return {
    storage: async (kind: DatabaseKind) => kept(storages, await createStorage(kind)),
    serve: async (storage: TestStorage, env?: Record<string, string>) =>
      kept(processes, await spawnServer(storage, env)) as SpawnedServer,
    /** Runs a command to its end, while this process goes on sending requests. */
    async run(args: string[], storage: TestStorage, env?: Record<string, string>) {
      const command = kept(processes, spawnCommand(args, storage, env));
      return { status: await command.exited, stdout: command.stdout(), stderr: command.stderr() };
    },
  };
}

export async function withDatabase<T>(storage: TestStorage, work: (database: Database) => Promise<T>) {
  const database = await Database.connect(storage);
  return work(database).finally(() => database.close());
}

export async function issue(api: ReturnType<SpawnedServer['api']>) {
  const application = {
    applicant: { name: 'Example Hauling – Łódź' },
    vehicle: 'SU4',
    category: 'special-hauling',
    route: ['A3246', 'A4422'],
  };
  const { body } = await api.post('/api/v1/decisions').send(application).expect(201);
  return body as { id: string; number: string };
}

export async function letterOf(api: ReturnType<SpawnedServer['api']>, id: string): Promise<Buffer> {
  return (await api.get(`/api/v1/decisions/${id}/letter`).responseType('blob').expect(200)).body;
}

/** Issues decisions until `work` is done. */
export async function whileIssuing<T>(api: ReturnType<SpawnedServer['api']>, work: Promise<T>): Promise<T> {
  const finished = work.then(() => true);
  do await issue(api);
  while (!(await Promise.race([finished, sleep(100, false)])));
  return work;
}
