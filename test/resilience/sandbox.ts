import { Database } from '../../src/database/database';
import { type SpawnedCommand, spawnCommand, spawnServer } from '../support/spawn-server';
import { createStorage, type DatabaseKind, type TestStorage } from '../support/test-storage';

type Environment = Record<string, string>;

export type Sandbox = ReturnType<typeof createSandbox>;

/** Storage and real processes, all of which `clear` takes away. */
export function createSandbox() {
  const storages: TestStorage[] = [];
  const processes: (SpawnedCommand | Promise<SpawnedCommand>)[] = [];
  const kept = <T>(list: { push(item: NoInfer<T>): unknown }, item: T) => (list.push(item), item);
  return {
    storage: async (kind: DatabaseKind) => kept(storages, await createStorage(kind)),
    serve: (storage: TestStorage, env?: Environment) => kept(processes, spawnServer(storage, env)),
    /** Runs a command to its end, while this process goes on sending requests. */
    async run(args: string[], storage: TestStorage, env?: Environment) {
      const command = kept(processes, spawnCommand(args, storage, env));
      return { status: await command.exited, stdout: command.stdout(), stderr: command.stderr() };
    },
    async clear() {
      await Promise.allSettled(processes.map(async (process) => (await process).stop('SIGKILL')));
      for (const storage of storages) await storage.remove();
    },
  };
}

/** Cleared after the tests of the calling file or describe block. */
export function useSandbox(): Sandbox {
  const sandbox = createSandbox();
  afterAll(sandbox.clear);
  return sandbox;
}

export async function withDatabase<T>(storage: TestStorage, work: (database: Database) => Promise<T>) {
  const database = await Database.connect(storage);
  return work(database).finally(() => database.close());
}
