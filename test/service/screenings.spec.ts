import { BridgeBulkWriter } from '../../src/bridges/bridge-bulk-writer';
import { JobsService } from '../../src/jobs/jobs.service';
import { NetworkScreening } from '../../src/network/network-screening';
import { Calendar } from '../../src/settings/calendar';
import { exampleBridge, PERMIT_TRUCK } from '../support/bridges';
import { useTestApp } from '../support/test-app';

const app = useTestApp({ SPANCHECK_EXAMPLES: 'false' });
const request = { vehicle: PERMIT_TRUCK, category: 'special-hauling' };

beforeAll(async () => {
  const strong = Array.from({ length: 2100 }, (_, i) =>
    exampleBridge({ resistance: 6000 + i }, { id: `S${i}` }),
  );
  const weak = exampleBridge({}, { id: '=WEAK', location: { latitude: 44.26, longitude: -72.58 } });
  await app.get(BridgeBulkWriter).write([...strong, weak], { actor: app.actors.engineer, reason: 'Test' });
  await app.api.engineer
    .post('/api/v1/bridges/S7/restrictions')
    .send({ kind: 'closure', reason: 'Flood' })
    .expect(201);
});

it('screens every stored bridge as it is in force, and lists those to avoid worst first', async () => {
  const { body: job } = await app.api.clerk.post('/api/v1/screenings').send(request).expect(202);
  await app.get(JobsService).finished(job.id);
  const get = (path = '') => app.api.clerk.get(`/api/v1/screenings/${job.id}${path}`).expect(200);
  expect((await get()).body.counts).toEqual({
    approved: 2099,
    'approved-with-conditions': 0,
    'needs-review': 1,
    denied: 1,
  });
  expect((await get('/bridges')).body.items).toMatchObject([
    { id: 'S7', outcome: 'denied' },
    { id: '=WEAK', outcome: 'needs-review', ratingFactor: expect.closeTo(1.3326, 4) },
  ]);
  expect((await get('/bridges?show=all&page=5&pageSize=500')).body).toMatchObject({
    total: 2101,
    hasMore: false,
  });
  expect((await get('/bridges.csv')).text).toContain("\r\n'=WEAK,,needs-review,1.33");
  const { features } = JSON.parse((await get('/bridges.geojson?show=all')).text);
  expect(features).toHaveLength(2101);
  expect(features[1].geometry).toEqual({ type: 'Point', coordinates: [-72.58, 44.26] });
});

it('screens for a waiting request to the same outcomes', async () => {
  const today = app.get(Calendar).today();
  const screened = await app.get(NetworkScreening).screen(request, { from: today, to: today });
  expect(screened).toHaveLength(2101);
  expect(screened.filter(({ outcome }) => outcome !== 'approved').map(({ id }) => id)).toEqual([
    '=WEAK',
    'S7',
  ]);
});

it.each([
  [{ category: 'overnight' }, 'category'],
  [{ vehicle: { axles: [{ weight: 20000 }] } }, 'vehicle.axles.0.weight'],
  [{ day: 'soon' }, 'day'],
])('refuses %j before starting a job', async (change, field) => {
  const { body } = await app.api.clerk
    .post('/api/v1/screenings')
    .send({ ...request, ...change })
    .expect(400);
  expect(body.errors).toMatchObject([{ field }]);
});
