import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { AuditEntry } from '../../src/audit/audit-entry.entity';
import { Job } from '../../src/jobs/job.entity';
import { writeBridgeFile } from '../bench/bridge-files';
import { PERMIT_TRUCK } from '../support/bridges';
import { scratchFolder } from '../support/run-cli';
import { spawnCommand, type SpawnedCommand, type SpawnedServer } from '../support/spawn-server';
import { DATABASE_KINDS, queryPostgres } from '../support/test-storage';
import { type Installation, withInstallation } from './installation';

jest.setTimeout(300_000);

const BRIDGES = 12_000;
const file = writeBridgeFile(join(scratchFolder(), 'bridges.csv'), BRIDGES);
const SETTINGS = { SPANCHECK_EXAMPLES: 'false' };
const ended = ({ state }: { state: string }) => !['queued', 'running'].includes(state);

async function until(installation: Installation, server: SpawnedServer, id: string, reached = ended) {
  for (; ; await sleep(50)) {
    const { status, body } = await installation.api(server).get(`/api/v1/jobs/${id}`);
    if (status === 200 && (reached(body) || ended(body))) return body;
  }
}

/** Previews the file, and returns the job that stores it. */
async function startImport(installation: Installation, server: SpawnedServer): Promise<string> {
  const preview = await installation.api(server).post('/api/v1/imports').attach('file', file).expect(202);
  await until(installation, server, preview.body.id);
  return (await installation.api(server).post(`/api/v1/imports/${preview.body.id}/confirm`).expect(202)).body
    .id;
}

async function expectImportedOnce(
  installation: Installation,
  server: SpawnedServer,
  id: string,
  attempts: number,
) {
  expect(await until(installation, server, id)).toMatchObject({ state: 'done' });
  expect((await installation.api(server).get('/api/v1/bridges')).body.total).toBe(BRIDGES);
  const stored = await installation.inDatabase((database) =>
    database.read(async (manager) => ({
      imports: await manager.countBy(AuditEntry, { action: 'bridges.imported' }),
      attempts: (await manager.findOneByOrFail(Job, { id })).attempts,
    })),
  );
  expect(stored).toEqual({ imports: 1, attempts });
}

const storing = ({ label }: { state: string; label?: string }) => label === 'Storing the bridges';
const running = ({ state }: { state: string }) => state === 'running';

it.each(DATABASE_KINDS)(
  'stores a job once on %s when its server is stopped, and then killed while storing',
  (kind) =>
    withInstallation(kind, async (installation) => {
      const first = await installation.start(SETTINGS);
      const id = await startImport(installation, first);
      await until(installation, first, id, running);
      expect(await first.stop('SIGTERM')).toBe(0);

      const second = await installation.start(SETTINGS);
      expect(await until(installation, second, id, storing)).toMatchObject({ state: 'running' });
      await second.stop('SIGKILL');

      await expectImportedOnce(installation, await installation.start(SETTINGS), id, 2);
    }),
);

it('shares jobs among workers, and outlives a killed worker and cut connections', () =>
  withInstallation('postgres', async (installation) => {
    const { storage } = installation;
    const server = await installation.start({ ...SETTINGS, SPANCHECK_RUN_JOBS: 'false' });
    const workers: SpawnedCommand[] = [];
    const startWorker = async () => {
      const worker = spawnCommand(['worker'], storage, { ...SETTINGS, SPANCHECK_JOB_THREADS: '1' });
      workers.push(worker);
      await worker.waitFor(/running jobs/);
      return worker;
    };
    const screen = async () => {
      const request = { vehicle: PERMIT_TRUCK, category: 'annual-divisible' };
      return (await installation.api(server).post('/api/v1/screenings').send(request).expect(202)).body.id;
    };
    const listOf = async (id: string) => {
      expect(await until(installation, server, id)).toMatchObject({ state: 'done' });
      return (await installation.api(server).get(`/api/v1/screenings/${id}/bridges.csv?show=all`).expect(200))
        .text;
    };
    try {
      const doomed = await startWorker();
      const id = await startImport(installation, server);
      await until(installation, server, id, running);
      await doomed.stop('SIGKILL');
      const [one] = await Promise.all([startWorker(), startWorker()]);
      await expectImportedOnce(installation, server, id, 2);

      const undisturbed = await listOf(await screen());
      expect(undisturbed.trim().split('\n')).toHaveLength(BRIDGES + 1);

      const cutOff = await screen();
      await until(installation, server, cutOff, running);
      await queryPostgres(
        'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()',
        storage.databaseUrl,
      );
      expect(await listOf(cutOff)).toBe(undisturbed);

      const bereaved = await screen();
      await until(installation, server, bereaved, running);
      await one.stop('SIGKILL');
      expect(await listOf(bereaved)).toBe(undisturbed);
      expect(await workers[2].stop()).toBe(0);
    } finally {
      await Promise.all(workers.map((worker) => worker.stop('SIGKILL')));
    }
  }));
