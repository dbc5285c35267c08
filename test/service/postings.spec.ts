import { ServiceUnavailableException } from '@nestjs/common';
import { LettersService } from '../../src/letters/letters.service';
import type { Bridge, Section } from '../../src/engine/bridge';
import { addDays, Calendar } from '../../src/settings/calendar';
import { exampleBridge, PERMIT_TRUCK } from '../support/bridges';
import { useTestApp } from '../support/test-app';

const app = useTestApp({ SPANCHECK_EXAMPLES: 'false' });

const post = (path: string, body: object) => app.api.all.post(`/api/v1/${path}`).send(body);
const read = async (path: string) => (await app.api.clerk.get(`/api/v1/${path}`).expect(200)).body;
const add = (id: string, section: Partial<Section> = {}, changes: Partial<Bridge> = {}) =>
  post('bridges', exampleBridge(section, { id, ...changes })).expect(201);
const order = (id: string, request: object) =>
  post(`bridges/${id}/posting-orders`, { version: 1, ...request });
const review = async () =>
  (await read('postings')).items.map(
    (item: { id: string; difference: string }) => `${item.id} ${item.difference}`,
  );
const weaken = (id: string, version: number, resistance: number) =>
  app.api.engineer
    .patch(`/api/v1/bridges/${id}`)
    .send({ version, units: exampleBridge({ resistance }).units })
    .expect(200);
const permit = async (id: string, changes: object = {}) =>
  (
    await post('decisions', {
      applicant: { name: 'Example Hauling' },
      vehicle: PERMIT_TRUCK,
      category: 'special-hauling',
      route: [id],
      ...changes,
    }).expect(201)
  ).body;
const day = (offset: number) => addDays(app.get(Calendar).today(), offset);

const STRONG = { resistance: 6000 };
const POSTED = { status: 'posted', singleUnitTons: 22, semiTrailerTons: 29 };

test('the review lists differences, worst first, and follows each change', async () => {
  await add('FINE', STRONG);
  await add('EASE', STRONG, { status: 'posted' });
  await add('BLANK', {}, { status: 'posted' });
  await add('WORKED');
  await add('WEAK', { resistance: 3400 });
  await add('WORST', { resistance: 2600 });
  await add('NBI', {}, { units: [], inventory: { state: '50' }, status: 'posted' });
  expect(await review()).toEqual([
    'WORST stricter',
    'WEAK stricter',
    'WORKED stricter',
    'BLANK unrecorded',
    'EASE easier',
  ]);
  expect(await read('postings?difference=stricter&pageSize=2&page=2')).toMatchObject({
    total: 3,
    pending: 0,
    counts: { stricter: 3, unrecorded: 1, easier: 1 },
    items: [
      {
        id: 'WORKED',
        computed: POSTED,
        inForce: { status: 'open' },
        ratingFactor: expect.closeTo(0.8315, 4),
        beta: expect.closeTo(1.564, 3),
      },
    ],
  });

  await order('WORKED', {}).expect(201);
  await order('WEAK', { ...POSTED, reason: 'Load test' }).expect(201);
  await order('WORST', {}).expect(201);
  await app.api.engineer.delete('/api/v1/bridges/EASE?version=1&reason=Replaced').expect(200);
  expect(await review()).toEqual(['BLANK unrecorded', 'WEAK decided']);
  await weaken('WEAK', 2, 3200);
  expect(await review()).toEqual(['WEAK stricter', 'BLANK unrecorded']);
});

test('an accepted posting is signed, and feeds later decisions', async () => {
  await add('SIGNED');
  const { body } = await order('SIGNED', {}).expect(201);
  expect(body).toMatchObject({
    ordered: POSTED,
    previous: { status: 'open' },
    sign: 'R12-5',
    issuedBy: 'Supervisor One',
  });
  // The posting equation was calibrated to bring β up to about 2.0.
  expect(Math.abs(body.postedBeta - 2)).toBeLessThan(0.3);
  expect(await read('bridges/SIGNED/posting')).toMatchObject({
    version: 2,
    inForce: POSTED,
    difference: null,
    inForceBeta: body.postedBeta,
  });
  expect((await read('posting-orders?bridge=SIGNED')).items).toEqual([
    await read(`posting-orders/${body.number}`),
  ]);

  const pdf = await read(`posting-orders/${body.number}/letter`);
  expect(await app.get(LettersService).verify(pdf)).toMatchObject({
    valid: true,
    number: body.number,
    record: { ordered: POSTED },
  });
  expect((await permit('SIGNED')).bridges[0].reasons.map(({ code }: { code: string }) => code)).toContain(
    'posted',
  );
});

test('a trial gives β at any weight, and stores nothing', async () => {
  await add('TRIAL');
  const trial = async (tons: number) =>
    (
      await post('bridges/TRIAL/posting-trials', {
        version: 1,
        status: 'posted',
        singleUnitTons: tons,
        sign: 'R12-1',
      }).expect(200)
    ).body;
  const [light, heavy] = [await trial(10), await trial(26)];
  expect(light).toMatchObject({
    ordered: { singleUnitTons: 10, semiTrailerTons: 10 },
    sign: 'R12-1',
    easier: false,
    accepts: false,
  });
  expect(heavy.easier).toBe(true);
  expect(light.postedBeta).toBeGreaterThan(heavy.postedBeta);
  expect(await read('bridges/TRIAL')).toMatchObject({ version: 1, status: 'open' });
});

test.each([
  ['TRIAL', { ...POSTED, singleUnitTons: 25 }, 'reason'],
  ['TRIAL', { status: 'open', reason: ' ' }, 'reason'],
  ['TRIAL', { status: 'posted', singleUnitTons: 20, reason: 'x' }, 'semiTrailerTons'],
  ['TRIAL', { ...POSTED, singleUnitTons: 20.5, reason: 'x' }, 'singleUnitTons'],
  ['TRIAL', { ...POSTED, singleUnitTons: 44_000, reason: 'x' }, 'singleUnitTons'],
  ['TRIAL', { singleUnitTons: 10, reason: 'x' }, 'singleUnitTons'],
  ['NBI', {}, 'status'],
])('an order for %s of %j is refused at %s', async (id, request, field) => {
  expect((await order(id, request).expect(400)).body.errors).toMatchObject([{ field }]);
  expect((await read(`posting-orders?bridge=${id}`)).items).toEqual([]);
});

test('of two orders made from one version, one is signed', async () => {
  await add('TWICE');
  const both = await Promise.all([order('TWICE', {}), order('TWICE', { status: 'closed', reason: 'Scour' })]);
  expect(both.map(({ status }) => status).sort()).toEqual([201, 409]);
  expect((await read('posting-orders?bridge=TWICE')).items).toHaveLength(1);
});

test('an order that cannot be signed changes nothing', async () => {
  await add('UNSIGNED');
  jest
    .spyOn(app.get(LettersService), 'sign')
    .mockRejectedValueOnce(new ServiceUnavailableException('The key has expired.'));
  await order('UNSIGNED', {}).expect(503);
  expect(await read('bridges/UNSIGNED')).toMatchObject({ version: 1, status: 'open', order: null });
});

test('closing lists the permits that no longer pass, and only an order with a reason reopens', async () => {
  await add('SCOUR', STRONG);
  const { id, outcome } = await permit('SCOUR');
  expect(outcome).toBe('approved');
  const { body } = await order('SCOUR', { status: 'closed', reason: 'Scour at the north pier' }).expect(201);
  expect(body).toMatchObject({ sign: 'R11-2', affectedPermits: [{ id, now: { outcome: 'denied' } }] });
  expect((await permit('SCOUR')).outcome).toBe('denied');
  await app.api.engineer.patch('/api/v1/bridges/SCOUR').send({ version: 2, status: 'open' }).expect(400);
  await order('SCOUR', { version: 2 }).expect(400);
  await order('SCOUR', { version: 2, reason: 'Pier underpinned' }).expect(201);
  expect((await permit('SCOUR')).outcome).toBe('approved');
});

test('temporary closures and limits decide the permits on their days', async () => {
  await add('WORKS', STRONG);
  const on = (from: number, to: number) => permit('WORKS', { validFrom: day(from), validTo: day(to) });
  const [early, late] = [await on(0, 4), await on(3, 7)];
  const terms = { kind: 'closure', firstDay: day(5), lastDay: day(6), reason: 'Deck repair' };
  const closure = (await post('bridges/WORKS/restrictions', terms).expect(201)).body;
  expect(closure).toMatchObject({ state: 'upcoming', affectedPermits: [{ id: late.id }] });
  expect((await post('bridges/WORKS/restrictions', terms)).body.id).toBe(closure.id);
  expect((await on(6, 8)).bridges[0]).toMatchObject({
    outcome: 'denied',
    note: expect.stringContaining('Deck repair'),
  });
  expect((await on(7, 8)).outcome).toBe('approved');

  await app.api.engineer.delete(`/api/v1/bridges/WORKS/restrictions/${closure.id}`).expect(200);
  await app.api.engineer.delete(`/api/v1/bridges/WORKS/restrictions/${closure.id}`).expect(409);
  await app.api.engineer.delete(`/api/v1/bridges/FINE/restrictions/${closure.id}`).expect(404);
  const limit = (maxGrossTons: number) =>
    post('bridges/WORKS/restrictions', {
      kind: 'weight-limit',
      maxGrossTons,
      lastDay: day(1),
      reason: 'Shoring',
    });
  // The truck weighs 96 tons.
  expect((await limit(96)).body.affectedPermits).toMatchObject([
    { id: early.id, now: { outcome: 'needs-review' } },
  ]);
  expect((await limit(95)).body.affectedPermits).toMatchObject([
    { id: early.id, now: { outcome: 'denied' } },
  ]);
  expect((await read('bridges/WORKS/restrictions')).map(({ state }: { state: string }) => state)).toEqual([
    'in-force',
    'in-force',
    'lifted',
  ]);
});

test.each([
  [{ kind: 'weight-limit' }, 'maxGrossTons'],
  [{ kind: 'closure', maxGrossTons: 10 }, 'maxGrossTons'],
  [{ kind: 'weight-limit', maxGrossTons: 80_000 }, 'maxGrossTons'],
  [{ kind: 'closure', firstDay: '2099-02-30' }, 'firstDay'],
  [{ kind: 'closure', firstDay: '2099-02-02', lastDay: '2099-02-01' }, 'lastDay'],
  [{ kind: 'closure', firstDay: '2020-01-01', lastDay: '2020-01-02' }, 'lastDay'],
  [{ kind: 'closure', reason: '' }, 'reason'],
])('a restriction of %j is refused at %s', async (terms, field) => {
  expect(
    (await post('bridges/FINE/restrictions', { reason: 'Works', ...terms }).expect(400)).body.errors,
  ).toMatchObject([{ field }]);
});

test('a new load factor brings a bridge into the review', async () => {
  expect(await review()).not.toContain('FINE stricter');
  const byAdtt = [{ adtt: 100, factor: 4 }];
  await app.api.administrator
    .put('/api/v1/load-factors/legal')
    .send({ name: 'Legal trucks', byAdtt, reason: 'Heavier traffic' })
    .expect(200);
  expect(await review()).toContain('FINE stricter');
});
