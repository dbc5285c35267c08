import { idSegment } from '../../src/bridges/bridge-path';
import type { Bridge } from '../../src/engine/bridge';
import { exampleBridge, PERMIT_TRUCK, section } from '../support/bridges';
import { useTestApp } from '../support/test-app';

const app = useTestApp();

const path = (id: string) => `/api/v1/bridges/${idSegment(id)}`;
const add = (id: string, changes: Partial<Bridge> = {}) =>
  app.api.engineer.post('/api/v1/bridges').send(exampleBridge({ resistance: 6000 }, { id, ...changes }));
const read = async (address: string) => (await app.api.clerk.get(address).expect(200)).body;
const found = async (query: string) =>
  (await read(`/api/v1/bridges?${query}`)).items.map(({ id }: Bridge) => id);
const fieldsOf = ({ body }: { body: { errors: { field: string }[] } }) =>
  body.errors.map(({ field }) => field);
const permitOver = (id: string) => ({
  applicant: { name: 'Example Hauling' },
  vehicle: PERMIT_TRUCK,
  category: 'special-hauling',
  route: [id],
});

test.each(['0012340', '50:000053591-00002', 'I-87/N #2?a=%41', 'new', '..', 'Pont de l’Île', '__proto__'])(
  'the id %s is text',
  async (id) => {
    await add(id).expect(201);
    expect(await read(path(id))).toMatchObject({
      id,
      version: 1,
      basis: 'rating',
      example: false,
      savedBy: 'Engineer One',
    });
    expect((await found(`q=${encodeURIComponent(id)}`))[0]).toBe(id);
  },
);

test('pages through every bridge once', async () => {
  const { total } = await read('/api/v1/bridges?pageSize=1');
  const ids = [];
  for (let page = 1; (page - 1) * 25 < total; page++) ids.push(...(await found(`pageSize=25&page=${page}`)));
  expect(new Set(ids).size).toBe(total);
  expect(ids).toEqual(ids.toSorted());
});

test('searches by words, without case, accents or wildcards', async () => {
  await add('S-10', { name: 'Route 9 over Rivière Noire', status: 'closed' });
  await add('AS-1', { name: '100% steel' });
  await add('S-1');
  expect(await found('q=RIVIERE+route')).toEqual(['S-10']);
  expect(await found('q=s-1')).toEqual(['S-1', 'AS-1', 'S-10']);
  expect(await found('q=0%25')).toEqual(['AS-1']);
  expect(await found('q=s_1')).toEqual([]);
  expect(await found('status=closed&basis=')).toEqual(['S-10']);
});

test('names each fault of a bridge, and stores nothing', async () => {
  const units = [{ spans: [100], sections: [section({ at: 120, resistance: undefined })] }];
  expect(fieldsOf(await add('BAD', { units, lanes: 0 }).expect(400))).toEqual([
    'lanes',
    'units.0.sections.0.at',
    'units.0.sections.0.resistance',
  ]);
  expect(fieldsOf(await add('BAD', { staus: 'closed' } as object).expect(400))).toEqual(['staus']);
  expect(fieldsOf(await add(' BAD').expect(400))).toEqual(['id']);
  await app.api.engineer.post('/api/v1/bridges').send([]).expect(400);
  await app.api.clerk.get(path('BAD')).expect(404);
});

test('an edit makes a version and changes no past decision', async () => {
  await add('EDIT').expect(201);
  await add('EDIT').expect(409);
  const decision = (await app.api.clerk.post('/api/v1/decisions').send(permitOver('EDIT')).expect(201)).body;
  const asRead = await read(path('EDIT'));
  expect((await app.api.engineer.put(path('EDIT')).send(asRead).expect(200)).body.version).toBe(1);

  const { units } = exampleBridge({ resistance: 3000 });
  await app.api.clerk
    .put(path('EDIT'))
    .send({ ...asRead, units })
    .expect(403);
  await app.api.engineer
    .put(path('EDIT'))
    .send({ ...asRead, units, reason: 'Section loss' })
    .expect(200);
  expect((await read(`${path('EDIT')}/versions`)).items).toMatchObject([
    { version: 2, units, savedBecause: 'Section loss' },
    asRead,
  ]);
  expect(await read(`${path('EDIT')}/versions/1`)).toEqual(asRead);
  for (const version of ['3', '0', 'x', '1e99'])
    await app.api.clerk.get(`${path('EDIT')}/versions/${version}`).expect(404);
  expect(await read(`/api/v1/decisions/${decision.id}`)).toEqual(decision);
  const audit = (
    await app.api.administrator.get('/api/v1/audit?action=bridge.updated&subject=EDIT').expect(200)
  ).body;
  expect(audit.items).toMatchObject([{ before: { units: asRead.units }, after: { units } }]);
});

test('of ten edits made from one version, one is saved', async () => {
  await add('RACE');
  const edits = await Promise.all(
    Array.from({ length: 10 }, (_, i) => app.api.engineer.patch(path('RACE')).send({ version: 1, adtt: i })),
  );
  expect(edits.map(({ status }) => status).sort()).toEqual([200, ...Array(9).fill(409)]);
  expect(await read(path('RACE'))).toMatchObject({ version: 2, adtt: edits.findIndex(({ ok }) => ok) });
  expect(fieldsOf(await app.api.engineer.patch(path('RACE')).send({ adtt: 5 }).expect(400))).toEqual([
    'version',
  ]);
});

test('a field left out is kept, null removes one, and the id stays', async () => {
  await add('KEEP', { name: 'Old name', status: 'closed' });
  const { body } = await app.api.engineer.put(path('KEEP')).send({ version: 1, name: null }).expect(200);
  expect(body).toMatchObject({ status: 'closed', version: 2 });
  expect(body).not.toHaveProperty('name');
  expect(
    fieldsOf(await app.api.engineer.put(path('KEEP')).send({ version: 2, id: 'OTHER' }).expect(400)),
  ).toEqual(['id']);
});

test('refined factors outlive a new resistance, but not a new structure', async () => {
  const factors = [{ unit: 0, section: 0, oneLane: 0.4, multiLane: 0.5 }];
  const refinement = {
    reference: 'R-1',
    method: 'grillage',
    scope: 'bridge',
    adoptedBy: 'Engineer One',
    factors,
  } as const;
  await add('REFINED', { refinements: [{ ...refinement, scope: 'permit' }] }).expect(400);
  await add('REFINED', { refinements: [refinement] }).expect(201);
  const edit = async (version: number, changes: object) =>
    (
      await app.api.engineer
        .patch(path('REFINED'))
        .send({ version, units: exampleBridge(changes).units })
        .expect(200)
    ).body;
  expect((await edit(1, { resistance: 5000 })).refinements).toEqual([refinement]);
  expect((await edit(2, { girderSpacing: 10 })).refinements).toBeUndefined();
});

test('a retired bridge takes no permit, keeps its history, and may come back', async () => {
  await add('GONE');
  await app.api.engineer.delete(`${path('GONE')}?version=1`).expect(400);
  await app.api.engineer.delete(`${path('GONE')}?version=2&reason=Replaced`).expect(409);
  await app.api.engineer.delete(`${path('GONE')}?version=1&reason=Replaced`).expect(200);
  await app.api.clerk.get(path('GONE')).expect(404);
  await app.api.clerk.post('/api/v1/decisions').send(permitOver('GONE')).expect(400);
  expect(await found('q=GONE')).toEqual([]);
  expect((await read(`${path('GONE')}/versions`)).items[0]).toMatchObject({
    retired: true,
    savedBecause: 'Replaced',
  });
  expect((await add('GONE').expect(201)).body.version).toBe(3);
});

test('rates the worked example by three methods', async () => {
  await add('WORKED', { units: exampleBridge().units });
  const rating = await read(`${path('WORKED')}/rating`);
  expect(rating.legal.trucks['3S2']).toBeCloseTo(0.8315, 4);
  expect(rating.posting).toMatchObject({ status: 'posted', singleUnitTons: 22, semiTrailerTons: 29 });
  expect(rating.otherRules[0].rules.key).toBe('aashto-mbe');
  expect(rating.otherRules[0].legal.trucks['3S2']).toBeCloseTo((0.8315 * 1.85) / 1.3, 3);
  // HS20 gives 1520 kip-ft at midspan, with S/11 of a lane and an impact of 50/225.
  expect(rating.loadFactorRating.operating).toBeCloseTo(
    (4000 - 1.3 * 1806) / (1.3 * (1 + 50 / 225) * (8 / 11) * 1520),
    6,
  );
});
