import { BridgeEditor } from '../../src/bridges/bridge-editor';
import { permitRequest, STRONG_BRIDGES, WEAK_BRIDGE } from '../support/permit-requests';
import { useTestApp } from '../support/test-app';

const app = useTestApp();

const FORM = {
  'applicant.name': 'Example Hauling',
  category: 'special-hauling',
  'vehicle.axles.0.weight': '14,000',
  'vehicle.axles.1.weight': '30000',
  'vehicle.axles.1.spacing': `14'6"`,
  route: STRONG_BRIDGES.join('\r\n'),
  do: 'issue',
};

const submit = (changes: object, path = '/permits/new') =>
  app.browser.clerk
    .post(path)
    .type('form')
    .send({ ...FORM, ...changes });
const storedAt = async (location: string) =>
  (await app.api.clerk.get(location.replace('/permits/', '/api/v1/decisions/')).expect(200)).body;

it('issues one permit for a form that arrives twice, and another if it was changed', async () => {
  const [one, other] = await Promise.all([
    submit({ key: 'same' }).expect(303),
    submit({ key: 'same' }).expect(303),
  ]);
  expect(other.headers.location).toBe(one.headers.location);
  expect((await storedAt(one.headers.location)).application).toMatchObject({
    route: STRONG_BRIDGES,
    vehicle: {
      axles: [
        { weight: 14, spacing: 0 },
        { weight: 30, spacing: 14.5 },
      ],
    },
  });
  const changed = await submit({ key: 'same', load: 'Transformer' }).expect(303);
  expect(changed.headers.location).not.toBe(one.headers.location);
});

it('counts bridges left in the paste box, and refuses axles left there beside typed ones', async () => {
  const { headers } = await submit({ pastedBridges: WEAK_BRIDGE }).expect(303);
  expect(await storedAt(headers.location)).toMatchObject({ bridgeCount: 3, status: 'awaiting-review' });
  expect((await submit({ pastedAxles: '9000' }).expect(400)).text).toContain('href="#field-pastedAxles"');
});

it('lets an engineer check but not issue', async () => {
  const send = (action: string) =>
    app.browser.engineer
      .post('/permits/new')
      .type('form')
      .send({ ...FORM, do: action });
  expect((await send('check').expect(200)).text).toContain('Nothing has been stored');
  await send('issue').expect(403);
});

it('keeps an amendment on the page when the permit was revoked meanwhile', async () => {
  const { id } = (await app.api.clerk.post('/api/v1/decisions').send(permitRequest('Example Hauling'))).body;
  await app.api.engineer.post(`/api/v1/decisions/${id}/revoke`).send({ reason: 'Withdrawn' });
  const { text } = await submit({ load: 'Kept words' }, `/permits/${id}/amend`).expect(409);
  expect(text).toContain('value="Kept words"');
  await app.browser.clerk.get(`/permits/${id}/amend`).expect(409);
});

it('ends a valid permit for an amendment that is not approved only when told to', async () => {
  const { location } = (await submit({}).expect(303)).headers;
  const weak = { route: WEAK_BRIDGE };
  const { text } = await submit(weak, `${location}/amend`).expect(409);
  expect(text).toContain('This amendment would end permit');
  expect(text).toContain('value="end-permit"');
  const { id, application } = await storedAt(location);
  await app.api.clerk
    .post(`/api/v1/decisions/${id}/amend?onlyIfApproved=true`)
    .send({ ...application, route: [WEAK_BRIDGE] })
    .expect(409, /would need review/);
  expect(await storedAt(location)).toMatchObject({ status: 'in-force' });

  const ended = await submit({ ...weak, do: 'end-permit' }, `${location}/amend`).expect(303);
  expect(await storedAt(location)).toMatchObject({ status: 'superseded' });
  // An application that is not a permit has nothing to lose.
  await submit(weak, `${ended.headers.location}/amend`).expect(303);
});

it.each([
  [{ validFrom: '2001-01-01' }, 'validFrom'],
  [{ validTo: 'soon' }, 'validTo'],
  [{ category: 'unknown' }, 'category'],
  [{ network: 'true' }, 'network'],
  [{ category: 'annual-divisible', crawl: 'true' }, 'crawl'],
  [{ 'applicant.name': 'x'.repeat(500) }, 'applicant-name'],
  [{ 'applicant.name': '\u200b' }, 'applicant-name'],
  [{ 'vehicle.name': 'x'.repeat(500) }, 'vehicle-name'],
  [{ 'vehicle.axles.1.gauge': '99' }, 'vehicle-axles-1-gauge'],
  [{ route: '' }, 'route'],
  [{ bridgeSearch: WEAK_BRIDGE }, 'bridgeSearch'],
])('points at the field of a refused form (%#)', async (changes, id) => {
  expect((await submit(changes).expect(400)).text).toContain(`href="#field-${id}"`);
});

it.each([
  '/permits?status=odd',
  '/permits?page=0',
  '/permits?issuedFrom=x',
  '/reviews?page=x',
  '/saved?page=-1',
])('refuses %s with a page', (path) => app.browser.all.get(path).expect(400).expect('Content-Type', /html/));

it('answers an upload that is missing or no letter', async () => {
  await app.anonymous.post('/check').expect(400);
  const { text } = await app.anonymous
    .post('/check')
    .attach('letter', Buffer.from('text'), 'a.pdf')
    .expect(200);
  expect(text).toContain('This letter is not valid');
});

it('shows an engineer the working of a bridge known only from the inventory', async () => {
  const spans = { mainKind: 3, mainType: 2, mainSpans: 1, longestSpan: 80, length: 82 };
  const inventory = { state: '50', openStatus: 'A', ratingMethod: '1', operatingMetricTons: 97.2, ...spans };
  const bridge = {
    id: '50:7',
    lanes: 2,
    adtt: 100,
    status: 'open' as const,
    notGoverning: [],
    units: [],
    inventory,
  };
  await app.get(BridgeEditor).create(bridge, app.actors.engineer);
  const { id } = await storedAt((await submit({ route: bridge.id }).expect(303)).headers.location);
  const { text } = await app.browser.engineer.get(`/reviews/${id}`).expect(200);
  expect(text).toContain('97.2 metric tons, a factor of 3.000 for HS20');
  expect(text).not.toMatch(/undefined|NaN|>Refine</);
});
