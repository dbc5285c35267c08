import { NYS_LRFR } from '../../src/engine/rating/rules/built-in-rules';
import { permitOffice, RESISTANCE } from '../support/permits';
import { TestApp, useTestApp } from '../support/test-app';

const app = useTestApp({ SPANCHECK_EXAMPLES: 'false', SPANCHECK_SCREENING_MARGIN: '1.2' });
const office = permitOffice(app);
const send = (method: 'post' | 'put' | 'delete', path: string, body?: object) =>
  app.api.administrator[method](`/api/v1/${path}`).send(body);
const flat = (factor: unknown) => [{ adtt: 1000, factor }];
const legalFactor = (factor: number) => [
  { kind: 'load-factor', definition: { key: 'legal', name: 'Legal trucks', byAdtt: flat(factor) } },
];

let weak: string;
beforeAll(async () => {
  weak = await office.addBridge(RESISTANCE.review);
  await office.addBridge(RESISTANCE.approved);
});

it('starts from the rule set that the settings name', async () => {
  expect((await office.read('rules')).rules).toEqual({ ...NYS_LRFR, screeningMargin: 1.2 });
  expect((await office.read('legal-trucks')).items).toMatchObject([
    { name: 'SU4', version: 1 },
    { name: '3S2' },
  ]);
  const other = await new TestApp().start({ SPANCHECK_RULES: 'aashto-mbe', SPANCHECK_EXAMPLES: 'false' });
  try {
    await other.api.clerk.get('/api/v1/legal-trucks/Type%203-3').expect(200);
  } finally {
    await other.stop();
  }
});

it('previews the postings that would change, and stores nothing', async () => {
  const { stamp } = await office.read('rules');
  const { postings } = (await send('post', 'rules/preview', { changes: legalFactor(2.2) }).expect(200)).body;
  // RF = 0.8315 × 1.85 / 2.2 = 0.699, and Eq. 3.15 at 100 ft gives 0.688 of 27 and 36 tons.
  expect(postings).toMatchObject({ bridgesRated: 2, stricter: 1, eased: 0 });
  expect(postings.bridges).toMatchObject([
    {
      id: weak,
      before: { singleUnitTons: 22, semiTrailerTons: 29 },
      after: { singleUnitTons: 18, semiTrailerTons: 24 },
    },
  ]);
  expect((await office.read('rules')).stamp).toBe(stamp);
});

it('applies a new version from its day, and changes no past decision', async () => {
  const issued = await office.issue([weak]);
  const { loadFactor: key } = await office.read('permit-categories/special-hauling');
  const edited = {
    ...(await office.read(`load-factors/${key}`)),
    byAdtt: flat(2.2),
    effectiveFrom: office.day(10),
  };
  await app.api.engineer.put(`/api/v1/load-factors/${key}`).send(edited).expect(403);
  expect((await send('put', `load-factors/${key}`, edited).expect(200)).body.version).toBe(2);
  await send('put', `load-factors/${key}`, edited).expect(409);

  const factorFrom = async (days: number) =>
    (await office.trial([weak], { validFrom: office.day(days) })).bridges[0].ratingFactor;
  expect(await factorFrom(9)).toBeCloseTo(1.3326, 3);
  expect(await factorFrom(10)).toBeCloseTo(1.3326 / 2, 3);
  expect(await office.read(`decisions/${issued.id}`)).toEqual(issued);
  expect((await office.read(`load-factors/${key}/versions`)).items).toMatchObject([
    { version: 2, changedBy: 'Administrator One' },
    { version: 1, effectiveFrom: null },
  ]);
});

it('adds and retires a category, whose permits still stand', async () => {
  const { version, ...category } = {
    ...(await office.read('permit-categories/superload')),
    key: 'crane',
    name: 'Cranes',
  };
  await send('post', 'permit-categories', category).expect(201);
  await send('post', 'permit-categories', category).expect(409);
  const bridge = await office.addBridge();
  const issued = await office.issue([bridge], { category: 'crane' });
  await send('delete', 'permit-categories/crane').expect(200);
  await app.api.clerk.get('/api/v1/permit-categories/crane').expect(404);
  await app.api.clerk.post('/api/v1/decisions').send(issued.application).expect(400);
  expect(await office.read(`bridges/${bridge}/affected-permits`)).toEqual({ permits: [], checked: 1 });
});

it.each([
  ['byAdtt.0.factor', { byAdtt: flat(0) }],
  ['byAdtt.0.factor', { byAdtt: flat('1.5') }],
  ['byAdtt.1.adtt', { byAdtt: [...flat(1.5), ...flat(1.6)] }],
  ['byAdtt', { byAdtt: [] }],
  ['key', { key: 'other' }],
  ['gamma', { gamma: 2 }],
  ['effectiveFrom', { effectiveFrom: '2020-01-01' }],
])('refuses a load factor at %s', async (field, changes) => {
  const { body } = await send('put', 'load-factors/legal', {
    name: 'Legal',
    byAdtt: flat(2),
    ...changes,
  }).expect(400);
  expect(body.errors).toMatchObject([{ field }]);
});

it('keeps the rules whole on every later day', async () => {
  await send('delete', 'load-factors/legal').expect(400);
  await send('delete', 'legal-trucks/3S2').expect(400);
  await send('post', 'load-factors', { key: 'spare', name: 'Spare', byAdtt: flat(2) }).expect(201);
  const truck = {
    ...(await office.read('legal-trucks/SU4')),
    loadFactor: 'spare',
    effectiveFrom: office.day(30),
  };
  await send('put', 'legal-trucks/SU4', truck).expect(200);
  expect((await send('delete', 'load-factors/spare').expect(400)).body.detail).toContain(office.day(30));
});

describe('a proposal', () => {
  const propose = (changes: object = {}) =>
    app.api.engineer
      .post('/api/v1/rule-proposals')
      .send({ title: 'Site study', reason: 'Lighter trucks', changes: legalFactor(1.5), ...changes });

  it('takes effect when an administrator adopts it after a preview of the present rules', async () => {
    const path = `rule-proposals/${(await propose().expect(201)).body.id}`;
    const stale = await office.read(`${path}/preview`);
    await send('post', 'load-factors', { key: 'between', name: 'Between', byAdtt: flat(2) }).expect(201);
    await send('post', `${path}/adopt`, {}).expect(400);
    await send('post', `${path}/adopt`, { fingerprint: stale.fingerprint }).expect(409);
    expect((await office.trial([weak])).outcome).toBe('needs-review');

    const { fingerprint, postings } = await office.read(`${path}/preview`);
    expect(postings.bridges).toMatchObject([{ id: weak, stricter: false, after: { status: 'open' } }]);
    await app.api.engineer.post(`/api/v1/${path}/adopt`).send({ fingerprint }).expect(403);
    await send('post', `${path}/adopt`, { fingerprint }).expect(200);
    expect((await office.trial([weak])).outcome).toBe('approved');
    await send('post', `${path}/decline`, { reason: 'Too late' }).expect(409);
  });

  it('is checked when it is made', async () => {
    await propose({ changes: legalFactor(50) }).expect(400);
    await propose({ source: '//elsewhere.example' }).expect(400);
  });
});
