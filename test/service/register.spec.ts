import { Database } from '../../src/database/database';
import { DecisionRecord, DecisionRow } from '../../src/decisions/store/decision.entity';
import { pack, unpack } from '../../src/decisions/store/packing';
import type { Trial } from '../../src/decisions/decision-types';
import { permitOffice, RESISTANCE } from '../support/permits';
import { runCli, runJson, scratchFolder } from '../support/run-cli';
import { useTestApp } from '../support/test-app';

const app = useTestApp({ SPANCHECK_EXAMPLES: 'false' });
const office = permitOffice(app);
const numbers: string[] = [];

async function found(query: Record<string, string | number>): Promise<number[]> {
  const { body } = await app.api.clerk.get('/api/v1/decisions').query(query).expect(200);
  return body.items.map(({ number }: { number: string }) => numbers.indexOf(number));
}

beforeAll(async () => {
  const strong = await office.addBridge(RESISTANCE.approved, { id: '50:0012340' });
  const weak = await office.addBridge(RESISTANCE.review, { id: 'MILL' });
  const issue = async (route: string[], name: string, changes: object = {}) =>
    numbers.push((await office.issue(route, { applicant: { name }, ...changes })).number);
  await issue([strong], 'Łódź Café Freight');
  await issue([strong, weak], 'Example Hauling', { load: 'Transformer 1' });
  office.passDays(1);
  await issue([weak], 'Example Cranes', { category: 'annual-divisible' });
  await issue([strong], "Miller's Hauling");
  jest.restoreAllMocks();
});

describe('search', () => {
  it.each([
    [{}, [3, 2, 1, 0]],
    [{ order: 'oldest', pageSize: 3, page: 2 }, [3]],
    [{ q: 'CAFE łódź' }, [0]],
    [{ q: 'haul' }, [3, 1]],
    [{ q: 'hauling exam' }, [1]],
    [{ q: 'millers' }, [3]],
    [{ q: 'transformer' }, [1]],
    [{ q: '50:0012340' }, [3, 1, 0]],
    [{ q: 'mill' }, [3, 2, 1]],
    [{ q: 'mill', pageSize: 2, page: 2 }, [1]],
    [{ q: '%' }, []],
    [{ q: "'; --" }, []],
    [{ q: '', status: '' }, [3, 2, 1, 0]],
    [{ bridge: 'MILL' }, [2, 1]],
    [{ bridge: 'MILL', outcome: 'denied' }, [2]],
    [{ category: 'special-hauling', status: 'awaiting-review' }, [1]],
  ])('%j', async (query, expected) => {
    expect(await found(query)).toEqual(expected);
  });

  it('finds a number, with or without its year', async () => {
    expect(await found({ q: numbers[2] })).toEqual([2]);
    expect(await found({ q: '3' })).toEqual([2]);
    expect(await found({ q: numbers[2].replace(/-0+/, '-') })).toEqual([2]);
  });

  it("does not take a number's serial for a word of another decision", async () => {
    expect(await found({ q: numbers[0] })).toEqual([0]);
  });

  it('finds days of issue', async () => {
    expect(await found({ issuedTo: office.day(0) })).toEqual([1, 0]);
    expect(await found({ issuedFrom: office.day(1), q: 'example' })).toEqual([2]);
    expect(await found({ issuedFrom: office.day(2) })).toEqual([]);
    expect(await found({ issuedTo: office.day(-1) })).toEqual([]);
  });
});

describe('spancheck replay', () => {
  const empty = scratchFolder();

  it('uses the stored inputs, whatever has happened to the bridges', async () => {
    await office.changeBridge('MILL', RESISTANCE.approved);
    expect(runJson(['replay'], app.storage.env)).toEqual({ replayed: 4, differing: [] });
    expect(runJson(['replay', '--since', office.day(1)], app.storage.env).replayed).toBe(2);
  });

  it('lists a decision whose stored result or line of the register differs', async () => {
    await app.get(Database).write(async (manager) => {
      const row = await manager.findOneByOrFail(DecisionRow, { serial: 1 });
      const record = await manager.findOneByOrFail(DecisionRecord, { serial: 1 });
      const result = await unpack<Trial>(record.result);
      result.bridges[0].ratingFactor = 9;
      await manager.insert(DecisionRow, {
        ...row,
        serial: 9,
        id: 'copy',
        number: '2000-9',
        token: 'copy',
        letterSha256: '',
      });
      await manager.insert(DecisionRecord, { ...record, serial: 9, result: await pack(result) });
      await manager.update(DecisionRow, { serial: 3 }, { outcome: 'approved' });
    });
    const { status, stdout } = runCli(['replay', '--json'], app.storage.env);
    expect(status).toBe(1);
    expect(JSON.parse(stdout).differing).toMatchObject([
      {
        number: numbers[2],
        differences: [{ field: 'register.outcome', stored: 'approved', replayed: 'denied' }],
      },
      {
        number: '2000-9',
        differences: [{ field: 'bridges.0.ratingFactor', stored: 9 }, { field: 'register.letterSha256' }],
      },
    ]);
  });

  it('refuses a folder with no database', () => {
    expect(runCli(['replay'], { SPANCHECK_DATA_DIR: empty, DATABASE_URL: '' }).status).toBe(2);
  });
});

it('refuses to change a stored record', async () => {
  const change = app
    .get(Database)
    .write((manager) => manager.update(DecisionRecord, { serial: 1 }, { review: null }));
  await expect(change).rejects.toThrow(/append-only/);
});
