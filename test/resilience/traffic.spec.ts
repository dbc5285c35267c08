import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { runCli, runJson } from '../support/run-cli';
import { spawnCommand } from '../support/spawn-server';
import { DATABASE_KINDS } from '../support/test-storage';
import { syntheticFile } from '../support/traffic';
import { withInstallation } from './installation';

jest.setTimeout(300_000);

it.each(DATABASE_KINDS)(
  'cancels one traffic study, and finishes another after its server is killed, on %s',
  (kind) =>
    withInstallation(kind, async (installation) => {
      let server = await installation.start({ SPANCHECK_EXAMPLES: 'false' });
      const api = () => installation.api(server);
      const records = Buffer.from(syntheticFile(8000));
      const start = async (simulatedDays: number): Promise<string> =>
        (
          await api()
            .post('/api/v1/traffic-studies')
            .field({ adtt: 1000, simulatedDays })
            .attach('file', records, 'records.csv')
            .expect(202)
        ).body.id;
      const leave = async (id: string, ...states: string[]) => {
        for (; ; await sleep(20)) {
          const { state } = (await api().get(`/api/v1/jobs/${id}`).expect(200)).body;
          if (!states.includes(state)) return state;
        }
      };

      const unwanted = await start(2000);
      await leave(unwanted, 'queued');
      await api().post(`/api/v1/jobs/${unwanted}/cancel`);
      const wanted = await start(300);
      expect(await leave(wanted, 'queued')).toBe('running');
      await server.stop('SIGKILL');

      server = await installation.start({ SPANCHECK_EXAMPLES: 'false' });
      expect([await leave(unwanted), await leave(wanted, 'queued', 'running')]).toEqual(['canceled', 'done']);
      expect((await api().get(`/api/v1/traffic-studies/${wanted}`).expect(200)).body.records.read).toBe(8000);
    }),
);

it('splits a large file among workers, to the result that the command gives', () =>
  withInstallation('postgres', async (installation) => {
    const { storage } = installation;
    const server = await installation.start({ SPANCHECK_EXAMPLES: 'false', SPANCHECK_RUN_JOBS: 'false' });
    const workers = [1, 2].map(() => spawnCommand(['worker'], storage, { SPANCHECK_JOB_THREADS: '1' }));
    try {
      const file = join(storage.dataDir, 'records.csv');
      runCli(['synthetic-traffic', file, '--trucks', '600000']);
      expect(statSync(file).size).toBeGreaterThan(32 * 1024 * 1024);
      const expected = runJson(['wim', file, '--adtt', '1000', '--simulated-days', '30']);
      const api = installation.api(server);
      const settings = { adtt: 1000, simulatedDays: 30 };
      const { id } = (
        await api.post('/api/v1/traffic-studies').field(settings).attach('file', file).expect(202)
      ).body;
      while (['queued', 'running'].includes((await api.get(`/api/v1/jobs/${id}`)).body.state))
        await sleep(200);
      const { records, oneLane, twoLanes } = expected;
      expect((await api.get(`/api/v1/traffic-studies/${id}`).expect(200)).body).toMatchObject({
        records,
        oneLane,
        twoLanes,
      });
      expect(records.read).toBe(600_000);
    } finally {
      await Promise.all(workers.map((worker) => worker.stop('SIGKILL')));
    }
  }));
