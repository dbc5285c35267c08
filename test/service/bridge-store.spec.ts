import { SYSTEM } from '../../src/accounts/actor';
import { createApplication } from '../../src/application';
import { BridgeBulkWriter, type BulkOptions } from '../../src/bridges/bridge-bulk-writer';
import { BridgeEditor } from '../../src/bridges/bridge-editor';
import { BridgesService } from '../../src/bridges/bridges.service';
import { ExampleBridges } from '../../src/bridges/example-bridges.service';
import { RestrictionsService } from '../../src/bridges/restrictions.service';
import type { Bridge } from '../../src/engine/bridge';
import { addDays, Calendar } from '../../src/settings/calendar';
import { Settings } from '../../src/settings/settings';
import { exampleBridge } from '../support/bridges';
import { useTestApp } from '../support/test-app';
import { createStorage, type TestStorage } from '../support/test-storage';

const app = useTestApp();

const bridges = () => app.get(BridgesService);
const day = (offset: number) => addDays(app.get(Calendar).today(), offset);
const many = (prefix: string, count: number) =>
  Array.from({ length: count }, (_, i) => exampleBridge({}, { id: `${prefix}${i}` }));
const write = (list: Iterable<Bridge>, options: Partial<BulkOptions> = {}) =>
  app.get(BridgeBulkWriter).write(list, { actor: SYSTEM, reason: 'bridges.csv', ...options });
const restrict = (id: string, terms: object) =>
  app.get(RestrictionsService).add(id, { reason: 'Deck repair', ...terms }, SYSTEM);

async function collect<T>(batches: AsyncIterable<T>): Promise<T[]> {
  const all = [];
  for await (const batch of batches) all.push(batch);
  return all;
}

describe('writing in bulk', () => {
  test('adds, changes and skips, and a repeat changes nothing', async () => {
    const list = many('BULK', 1201);
    expect(await write(list)).toEqual({ added: 1201, changed: 0, unchanged: 0 });
    const stamp = await bridges().changeStamp();
    const reordered = list.map(({ id, ...rest }) => ({ ...rest, name: undefined, id }));
    expect(await write(reordered)).toEqual({ added: 0, changed: 0, unchanged: 1201 });
    expect(await bridges().changeStamp()).toBe(stamp);
    const merge = (incoming: Bridge, stored: Bridge) => ({ ...stored, adtt: incoming.adtt });
    expect(await write([{ ...list[7], adtt: 9, lanes: 4 }, list[8]], { merge })).toEqual({
      added: 0,
      changed: 1,
      unchanged: 1,
    });
    expect(await bridges().get('BULK7')).toMatchObject({
      version: 2,
      reason: 'bridges.csv',
      bridge: { adtt: 9, lanes: 2 },
    });
  });

  test.each([
    ['a bad last bridge', exampleBridge({ resistance: -1 }, { id: 'LAST' }), /Bridge LAST: The resistance/],
    ['a repeated id', exampleBridge({}, { id: 'NONE0' }), /NONE0 is given twice/],
  ])('%s stores none', async (_, last, message) => {
    const before = [await bridges().count(), await bridges().changeStamp()];
    await expect(write([...many('NONE', 1100), last])).rejects.toThrow(message);
    expect([await bridges().count(), await bridges().changeStamp()]).toEqual(before);
  });

  test('never eases a posting order', async () => {
    const [bridge] = many('ORDERED', 1);
    await write([bridge]);
    await app.api.engineer.post('/api/v1/bridges/ORDERED0/posting-orders').send({ version: 1 }).expect(201);
    expect(await write([bridge])).toMatchObject({ unchanged: 1 });
    await write([{ ...bridge, adtt: 2000 }]);
    expect((await bridges().summaries([bridge.id])).get(bridge.id)).toMatchObject({
      adtt: 2000,
      status: 'posted',
      singleUnitTons: 22,
    });
  });
});

test('a period takes every closure and the lowest limit that touch it', async () => {
  await write(many('DATED', 1));
  await restrict('DATED0', { kind: 'weight-limit', maxGrossTons: 20, firstDay: day(2), lastDay: day(4) });
  await restrict('DATED0', { kind: 'weight-limit', maxGrossTons: 40, firstDay: day(4), lastDay: day(6) });
  const closure = await restrict('DATED0', { kind: 'closure', firstDay: day(10) });
  const during = async (from: number, to: number) => {
    const { bridge } = (await bridges().inForce(['DATED0', 'unknown'], { from: day(from), to: day(to) })).get(
      'DATED0',
    )!;
    return bridge.status === 'closed' ? 'closed' : bridge.restriction?.maxGrossTons;
  };
  expect(
    await Promise.all([
      during(0, 1),
      during(0, 2),
      during(4, 4),
      during(5, 9),
      during(7, 9),
      during(0, 10),
      during(900, 900),
    ]),
  ).toEqual([undefined, 20, 20, 40, undefined, 'closed', 'closed']);
  await app.get(RestrictionsService).lift('DATED0', closure.id, SYSTEM);
  expect(await during(7, 900)).toBeUndefined();
});

test('a cache kept by changedSince equals a fresh read', async () => {
  const days = { from: day(0), to: day(0) };
  const readAll = async () =>
    new Map((await collect(bridges().pages({ days, size: 400 }))).flat().map((one) => [one.bridge.id, one]));
  await write(many('CACHED', 4));
  const stamp = await bridges().changeStamp();
  const cache = await readAll();
  expect(cache.size).toBe(await bridges().count());
  expect(await collect(bridges().changedSince(stamp, days))).toEqual([]);

  await app.get(BridgeEditor).update('CACHED0', 1, (bridge) => ({ ...bridge, lanes: 3 }), SYSTEM);
  await app.get(BridgeEditor).retire('CACHED1', 1, SYSTEM, 'Replaced');
  await restrict('CACHED2', { kind: 'closure' });
  await write(many('LATER', 700));
  for (const { changed, removed } of await collect(bridges().changedSince(stamp, days))) {
    for (const one of changed) cache.set(one.bridge.id, one);
    for (const id of removed) cache.delete(id);
  }
  expect(cache.get('CACHED2')!.bridge.status).toBe('closed');
  expect(cache).toEqual(await readAll());
  expect(await bridges().unchangedSince(stamp, ['CACHED3'])).toBe(true);
  expect(await bridges().unchangedSince(stamp, ['CACHED3', 'CACHED2'])).toBe(false);
});

describe('the examples', () => {
  async function examplesAfterStart(storage: TestStorage, setting: string): Promise<number> {
    const nest = await createApplication(
      new Settings({
        ...storage.env,
        SPANCHECK_LOG_LEVEL: 'error',
        SPANCHECK_RUN_JOBS: 'false',
        SPANCHECK_EXAMPLES: setting,
      }),
    );
    await nest.get(ExampleBridges).onServerStart();
    return nest
      .get(ExampleBridges)
      .count()
      .finally(() => nest.close());
  }

  test('are marked, and removed without the agency’s own bridges', async () => {
    const { body } = await app.api.clerk.get('/api/v1/bridges/A3246').expect(200);
    expect(body).toMatchObject({
      example: true,
      note: expect.stringMatching(/not Missouri's rating.*Assumed: 2 lanes, ADTT 1000/),
    });
    const count = await bridges().count();
    await app.api.clerk.delete('/api/v1/example-bridges').expect(403);
    await app.api.administrator.delete('/api/v1/example-bridges').expect(200, { removed: 60 });
    await app.get(ExampleBridges).onServerStart();
    expect(await bridges().count()).toBe(count - 60);
  });

  test.each([
    [
      ['true', 'false'],
      [60, 0],
    ],
    [
      ['false', 'true'],
      [0, 0],
    ],
  ])('over starts with the setting %j number %j', async (settings, expected) => {
    const storage = await createStorage();
    const counts = [];
    for (const setting of settings) counts.push(await examplesAfterStart(storage, setting));
    await storage.remove();
    expect(counts).toEqual(expected);
  });
});
