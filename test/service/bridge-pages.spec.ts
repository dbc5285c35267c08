import { SYSTEM } from '../../src/accounts/actor';
import { BridgeEditor } from '../../src/bridges/bridge-editor';
import { bridgePath } from '../../src/bridges/bridge-path';
import { appendVersions } from '../../src/bridges/bridge-rows';
import { BridgesService } from '../../src/bridges/bridges.service';
import { Database } from '../../src/database/database';
import type { Bridge } from '../../src/engine/bridge';
import { draftOf, flatValues } from '../../src/web/bridges/form/bridge-draft';
import { exampleBridge, PERMIT_TRUCK, section } from '../support/bridges';
import { useTestApp } from '../support/test-app';

const app = useTestApp();

const add = (id: string, changes: Partial<Bridge> = {}) =>
  app.get(BridgeEditor).create(exampleBridge({}, { id, ...changes }), SYSTEM);
const stored = (id: string) => app.get(BridgesService).get(id);
const plain = (html: string) => html.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');
const page = async (path: string) => plain((await app.browser.engineer.get(path).expect(200)).text);

async function submit(id: string, changes: object) {
  const { bridge, version } = await stored(id);
  return app.browser.engineer
    .post(bridgePath(id, 'edit'))
    .type('form')
    .send({ ...flatValues(draftOf(bridge, version)), ...changes });
}

test('the bridge page shows every term of the worked example', async () => {
  await add('WORKED');
  const text = await page('/bridges/WORKED');
  // 1.25 × 1536 + 1.5 × 270 = 2325
  for (const shown of [
    'RF = 4,000.0 − 2,325.0',
    '= 0.831',
    '1.25 × 1,150.0',
    'γL 1.850',
    'DF 0.6193',
    'LL 1,322.0',
    '22 / 29 tons',
    'β is 1.56',
    'Under the target, 2.0',
  ]) {
    expect(text).toContain(shown);
  }
  expect(await page('/bridges/WORKED?section=0&load=SU4')).toContain('LL 1,216.0');
  expect(await page('/bridges/WORKED?rules=aashto-mbe&load=3S2')).toContain('γL 1.300');
  expect(await page('/bridges/WORKED?section=99&load=none&rules=none')).toContain('= 0.831');
});

test("a permit's crossing is shown on the bridge as it was", async () => {
  await add('CROSSED');
  const request = {
    applicant: { name: 'Example Hauling' },
    vehicle: PERMIT_TRUCK,
    category: 'special-hauling',
    route: ['CROSSED'],
  };
  const { id } = (await app.api.clerk.post('/api/v1/decisions').send(request).expect(201)).body;
  await submit('CROSSED', { 'units.0.spans': '60' });
  const text = await page(`/bridges/CROSSED?permit=${id}`);
  for (const shown of ['LL 2,371.5', '= 1.332', 'β is 3.77', '100 ft']) expect(text).toContain(shown);
  await app.browser.engineer.get(`/bridges/A3246?permit=${id}`).expect(404);
});

test('every example, and a bridge at the limits, has a whole page', async () => {
  const sections = Array.from({ length: 250 }, (_, i) =>
    section({ at: 20 * i + 10, effect: i % 2 ? 'shear' : 'positive-moment' }),
  );
  await add('LONG', { units: [{ spans: Array(50).fill(100), sections }] });
  await add('NBI', { units: [], inventory: { state: '50' } });
  const { items } = await app.get(BridgesService).search({ page: 1, pageSize: 500 });
  for (const { id } of items) {
    const { text } = await app.browser.clerk.get(bridgePath(id)).expect(200);
    expect(text).not.toMatch(/\bNaN\b|undefined|Infinity|\[object/);
  }
  expect((await submit('LONG', { name: 'Viaduct' })).status).toBe(303);
  expect((await stored('LONG')).bridge).toMatchObject({ name: 'Viaduct', units: [{ sections }] });
});

test('the form keeps what it does not show, to the last digit', async () => {
  const service = { limitState: 'service-ii', liveLoadCapacity: 2000 / 3 } as const;
  const { bridge } = await add('ASPECTS', {
    units: [
      {
        name: 'Main',
        spans: [100 / 3, 70],
        stiffness: [1, 1.4],
        sections: [section({ at: 0.1 + 0.2, dw: -1e-7, service })],
      },
    ],
    note: 'Two\nlines',
    inventory: { state: '50', yearBuilt: 1961 },
    siteModel: { name: 'Site 83', points: [] },
    location: { latitude: 42.1234567, longitude: -73.7654321 },
  });
  await submit('ASPECTS', { note: 'Two\r\nlines' });
  expect((await stored('ASPECTS')).version).toBe(1);
  await submit('ASPECTS', { adtt: '2,500', reason: 'New count' });
  expect((await stored('ASPECTS')).bridge).toEqual({ ...bridge, adtt: 2500 });
  expect(await page('/bridges/ASPECTS/history')).toContain('ADTT: 1000 → 2500 New count');
});

test('a refused form names every fault at once', async () => {
  const response = await submit('WORKED', {
    lanes: 'two',
    'units.0.sections.0.at': `120'6"`,
    'units.0.sections.0.dc1': '',
  });
  expect(response.status).toBe(400);
  expect(response.text).toContain('value="two"');
  expect(response.text.match(/aria-invalid/g)).toHaveLength(3);
  expect(plain(response.text)).toContain('120.5 ft is off the beam');
  expect((await stored('WORKED')).version).toBe(1);
});

test.each(['new', '..', 'a/b'])('the bridge %s has pages of its own', async (id) => {
  await add(id);
  for (const tab of ['', 'posting', 'restrictions', 'permits', 'history', 'edit', 'retire']) {
    expect((await page(bridgePath(id, tab))).toLowerCase()).toContain(`bridge ${id} `);
  }
});

it('keeps a bridge whose rating fails within reach, and lets an engineer post it', async () => {
  // No form or file would store a section off its beam.
  const broken = {
    ...(await add('BROKEN')),
    version: 2,
    bridge: exampleBridge({ at: 200 }, { id: 'BROKEN' }),
  };
  await app.get(Database).write((manager) => appendVersions(manager, [broken], 1));
  for (const tab of ['', 'posting'])
    expect(await page(bridgePath('BROKEN', tab))).toContain('could not be rated');
  for (const tab of ['edit', 'history', 'restrictions']) await page(bridgePath('BROKEN', tab));
  await app.api.clerk.get('/api/v1/bridges/BROKEN/rating').expect(422);
  const order = (changes: object) =>
    app.api.engineer.post('/api/v1/bridges/BROKEN/posting-orders').send({ version: 2, ...changes });
  await order({}).expect(400, /could not be rated/);
  await order({
    status: 'posted',
    singleUnitTons: 5,
    semiTrailerTons: 5,
    reason: 'Until it is rated',
  }).expect(201);
});
