import { setTimeout as sleep } from 'node:timers/promises';
import { DATABASE_KINDS } from '../support/test-storage';
import { syntheticFile } from '../support/traffic';
import { withInstallation } from './installation';

jest.setTimeout(300_000);

it.each(DATABASE_KINDS)('cancels one traffic study, and finishes another after its server is killed, on %s', (kind) =>
  withInstallation(kind, async (installation) => {
    let server = await installation.start({ SPANCHECK_EXAMPLES: 'false' });
    const api = () => installation.api(server);
    const records = Buffer.from(syntheticFile(8000));
    const start = async (simulatedDays: number): Promise<string> =>
      (await api().post('/api/v1/traffic-studies').field({ adtt: 1000, simulatedDays }).attach('file', records, 'records.csv').expect(202)).body.id;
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
