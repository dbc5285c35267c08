import { BridgeBulkWriter } from '../../src/bridges/bridge-bulk-writer';
import { BridgeEditor } from '../../src/bridges/bridge-editor';
import type { Bridge } from '../../src/engine/bridge';
import { FILE_LIMITS } from '../../src/formats/file-limits';
import type { Position } from '../../src/formats/tracks/track';
import { JobsService } from '../../src/jobs/jobs.service';
import type { MapRow } from '../../src/network/map/map.dto';
import { exampleBridge, PERMIT_TRUCK } from '../support/bridges';
import { useTestApp } from '../support/test-app';
import { geoJsonLine, gpxTrack } from '../support/tracks';

const app = useTestApp({ SPANCHECK_EXAMPLES: 'false' });
const MAP = '/api/v1/map/bridges';
const NORTHWARD: Position[] = Array.from({ length: 101 }, (_, i) => [-72, 44 + i / 1000]);
const AXLES = 'Weight (lb),Spacing (ft)\n12000,0\n20000,15';

const placed = (id: string, latitude: number, changes: Partial<Bridge> = {}) =>
  exampleBridge({ resistance: 6000 }, { id, location: { latitude, longitude: -72 }, ...changes });
const store = (bridges: Bridge[]) =>
  app.get(BridgeBulkWriter).write(bridges, { actor: app.actors.engineer, reason: 'Test' });
const restrict = (id: string, restriction: object) =>
  app.api.engineer
    .post(`/api/v1/bridges/${id}/restrictions`)
    .send({ reason: 'Flood', ...restriction })
    .expect(201);
const marksOf = (rows: MapRow[]) => Object.fromEntries(rows.map((row) => [row[0], row[4]]));
const sendTrack = (content: string | Buffer, fields = {}) =>
  app.api.clerk.post('/api/v1/map/track').field(fields).attach('file', Buffer.from(content), 'trip.gpx');

beforeAll(async () => {
  await store([
    placed('A', 44.09, { name: 'Mill Brook' }),
    placed('B', 44.01, { status: 'posted' }),
    placed('C', 44.05),
    placed('BESIDE', 0, { location: { latitude: 44.03, longitude: -72.0015 } }),
    exampleBridge({}, { id: 'NOWHERE' }),
  ]);
  await restrict('C', { kind: 'weight-limit', maxGrossTons: 20 });
});

it('proposes the bridges along a track in the order of travel, and says what it cannot find', async () => {
  const { body } = await sendTrack(gpxTrack(NORTHWARD)).expect(200);
  // A degree of latitude is 69.09 miles.
  expect(body).toMatchObject({
    widthFt: 300,
    miles: expect.closeTo(6.909, 2),
    withoutLocation: 1,
    bridges: [
      { id: 'B', status: 'posted', alongMiles: expect.closeTo(0.691, 2) },
      { id: 'C', status: 'restricted' },
      { id: 'A', name: 'Mill Brook', offsetFt: expect.closeTo(0, 1) },
    ],
    warnings: [
      expect.stringContaining('1 bridge has no location and cannot be found'),
      expect.stringContaining('1 more bridge lies within 600 ft'),
    ],
  });
  const wider = await sendTrack(geoJsonLine(NORTHWARD.toReversed()), { widthFt: '500' }).expect(200);
  // 0.0015° × 364,813 ft × cos 44.03°
  expect(wider.body.bridges).toMatchObject([
    { id: 'A' },
    { id: 'C' },
    { id: 'BESIDE', offsetFt: expect.closeTo(393.4, 0) },
    { id: 'B' },
  ]);
});

it.each([
  ['<kml/>', {}, 'trip.gpx, row 1: This XML is not GPX'],
  [
    gpxTrack([
      [0, 0],
      [-72, 44],
    ]),
    {},
    'the limit is 5,000',
  ],
  [gpxTrack(NORTHWARD), { widthFt: 'wide' }, 'widthFt: must be from 10 to 2640 ft'],
  [gpxTrack(NORTHWARD), { widthFt: '9000' }, 'widthFt: must be from 10 to 2640 ft'],
  [gpxTrack(NORTHWARD), { width: '50' }, 'width: is not a known field'],
])('refuses a bad track or width (%#)', async (content, fields, cause) => {
  expect((await sendTrack(content, fields).expect(400)).body.detail).toContain(cause);
});

it('refuses a missing or oversized track, and an administrator', async () => {
  await app.api.clerk.post('/api/v1/map/track').expect(400);
  expect((await sendTrack(Buffer.alloc(FILE_LIMITS.trackFileBytes + 1)).expect(413)).body.detail).toContain(
    '25 MB',
  );
  await app.api.administrator.get(MAP).expect(403);
});

it('marks bridges by posting, and serves the same map until one changes', async () => {
  const { body, headers } = await app.api.clerk.get(MAP).expect(200).expect('Content-Encoding', 'gzip');
  expect(body).toMatchObject({
    counts: { open: 2, restricted: 1, posted: 1, closed: 0 },
    withoutLocation: ['NOWHERE'],
  });
  expect(body.bridges).toContainEqual(['C', null, 44.05, -72, 'restricted', 'Temporary limit of 20 tons']);
  expect((await app.api.clerk.get(MAP).set('Accept-Encoding', 'identity')).body).toEqual(body);
  await app.api.clerk.get(MAP).set('If-None-Match', headers.etag).expect(304);

  await restrict('A', { kind: 'closure' });
  await app.get(BridgeEditor).retire('BESIDE', 1, app.actors.engineer, 'Removed');
  await store([placed('NOWHERE', 45)]);
  const changed = await app.api.clerk.get(MAP).set('If-None-Match', headers.etag).expect(200);
  expect(marksOf(changed.body.bridges)).toEqual({
    A: 'closed',
    B: 'posted',
    C: 'restricted',
    NOWHERE: 'open',
  });
  expect(changed.body.withoutLocation).toEqual([]);
});

it('marks bridges by a screening, and never shows a later bridge as approved', async () => {
  await store([placed('SOUND', 46)]);
  const { body: job } = await app.api.clerk
    .post('/api/v1/screenings')
    .send({ vehicle: PERMIT_TRUCK, category: 'special-hauling' });
  await app.get(JobsService).finished(job.id);
  await store([placed('LATER', 47)]);
  const { body } = await app.api.clerk.get(MAP).query({ screening: job.id }).expect(200);
  expect(marksOf(body.bridges)).toMatchObject({
    B: 'needs-review',
    C: 'denied',
    SOUND: 'approved',
    LATER: 'not-screened',
  });
  await app.api.clerk.get(MAP).query({ screening: 'none' }).expect(404);
  await app.browser.clerk.get('/map?screening=none').expect(404);
});

it('screens the vehicle of a file', async () => {
  const send = (crawl: string) =>
    app.api.clerk
      .post('/api/v1/screenings/from-file')
      .field({ category: 'special-hauling', crawl })
      .attach('file', Buffer.from(AXLES), 'Crane.csv');
  const { body: job } = await send('true').expect(202);
  await app.get(JobsService).finished(job.id);
  expect((await app.api.clerk.get(`/api/v1/screenings/${job.id}`)).body).toMatchObject({
    crawl: true,
    vehicle: { name: 'Crane', axles: [{ weight: 12 }, { weight: 20, spacing: 15 }] },
  });
  expect((await send('maybe').expect(400)).body.errors).toMatchObject([{ field: 'crawl' }]);
});

describe('the screening form', () => {
  const submit = (fields: object) =>
    app.browser.clerk.post('/screen').field({ category: 'annual-nondivisible', ...fields });

  it('takes a saved vehicle or a built-in one', async () => {
    const { body: saved } = await app.api.clerk.post('/api/v1/saved-vehicles').send(PERMIT_TRUCK).expect(201);
    for (const [fields, name] of [
      [{ source: 'saved', savedVehicle: saved.id, builtIn: 'SU7' }, 'Ten axles'],
      [{ source: 'built-in', savedVehicle: saved.id, builtIn: 'SU7' }, 'SU7'],
    ] as const) {
      const id = (await submit(fields).expect(303)).headers.location.replace('/jobs/', '');
      await app.get(JobsService).finished(id);
      expect((await app.browser.clerk.get(`/screen/${id}`).expect(200)).text).toContain(
        `<h1>${name} over every bridge`,
      );
    }
  });

  it.each([
    [{}, 'Choose where the vehicle comes from.'],
    [{ source: 'saved' }, 'Saved vehicle is required'],
    [{ source: 'file' }, 'Choose a file.'],
    [{ source: 'built-in', builtIn: 'SU7', category: '' }, 'Category is required'],
    [{ source: 'built-in', builtIn: 'SU7', crawl: 'true' }, 'single trips only, and'],
  ])('refuses %j', async (fields, cause) => {
    expect((await submit(fields).expect(400)).text).toContain(cause);
  });
});

it('refuses a track that passes more bridges than a route may have', async () => {
  await store(Array.from({ length: 2001 }, (_, i) => placed(`M${i}`, 44 + i / 25_000)));
  expect((await sendTrack(gpxTrack(NORTHWARD)).expect(400)).body.detail).toContain(
    'a route has at most 2000',
  );
});
