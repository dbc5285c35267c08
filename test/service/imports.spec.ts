import { BridgeEditor } from '../../src/bridges/bridge-editor';
import { BridgesService } from '../../src/bridges/bridges.service';
import { delimitedNbi } from '../support/nbi-files';
import { ratingCsv } from '../support/sample-files';
import { useTestApp } from '../support/test-app';

const app = useTestApp({ SPANCHECK_MAX_UPLOAD_MB: '1' });

const upload = (content: string | Buffer, name = 'ratings.csv') =>
  app.api.engineer.post('/api/v1/imports').attach('file', Buffer.from(content), name);
const result = (id: string) => app.api.engineer.get(`/api/v1/imports/${id}`);
const previewed = async (content: string | Buffer): Promise<string> =>
  (await upload(content).expect(202)).body.id;
const stored = async (id: string) => (await app.get(BridgesService).find(id))?.bridge;

async function confirm(id: string) {
  await result(id).expect(200);
  return result((await app.api.engineer.post(`/api/v1/imports/${id}/confirm`).expect(202)).body.id);
}
const imported = async (content: string | Buffer) => (await confirm(await previewed(content))).body;

describe('importing a spreadsheet', () => {
  it('previews, stores on confirmation, and changes nothing the second time', async () => {
    const csv = ratingCsv({ bridge_id: 'S1' }, { bridge_id: 'S2' });
    const { id } = (await upload(csv, 'Brücken.csv').expect(202)).body;
    expect((await result(id)).body).toMatchObject({
      file: 'Brücken.csv',
      stored: false,
      added: 2,
      changed: 0,
    });
    expect(await stored('S1')).toBeUndefined();
    expect((await confirm(id)).body).toMatchObject({ stored: true, added: 2 });
    expect((await confirm(id)).body).toMatchObject({ added: 0, changed: 0, unchanged: 2 });
    expect(await app.get(BridgesService).get('S1')).toMatchObject({ version: 1, savedBy: 'Engineer One' });
  });

  it('says when it brings back a retired bridge, and leads to the affected permits', async () => {
    const csv = ratingCsv({ bridge_id: 'GONE' });
    await imported(csv);
    await app.get(BridgeEditor).retire('GONE', 1, app.actors.engineer, 'Demolished');
    const id = await previewed(csv);
    expect((await result(id)).body.warnings).toContainEqual(expect.stringMatching(/retired bridges.+GONE/));
    const job = (await app.api.engineer.post(`/api/v1/imports/${id}/confirm`).expect(202)).body;
    await result(job.id).expect(200);
    await app.browser.engineer
      .get(`/imports/${job.id}`)
      .expect(200, /<p.+>Permits stay in force.+\/permits\/affected/s);
  });

  it('lists every bad row and stores none of the good ones', async () => {
    const id = await previewed(
      ratingCsv({ bridge_id: 'B1' }, { bridge_id: 'B2', resistance: '' }, { bridge_id: 'B3', at_ft: 200 }),
    );
    expect((await result(id).expect(400)).body.errors).toMatchObject([
      { file: 'ratings.csv', row: 3, column: 'resistance' },
      { row: 4, column: 'at_ft' },
    ]);
    await app.api.engineer.post(`/api/v1/imports/${id}/confirm`).expect(400);
    expect(await stored('B1')).toBeUndefined();
  });

  it('keeps what the file does not carry, and says when it lifts a closure', async () => {
    await imported(
      ratingCsv({ bridge_id: 'K1', status: 'closed', note: 'Scour', latitude: 44, longitude: -72 }),
    );
    const { changes } = await imported(ratingCsv({ bridge_id: 'K1', resistance: 4200 }));
    expect(changes[0].details).toEqual(['For positive moment at 50 ft, resistance: 4000 → 4200']);
    expect(await stored('K1')).toMatchObject({ status: 'closed', note: 'Scour', location: { latitude: 44 } });
    const { warnings } = await imported(ratingCsv({ bridge_id: 'K1', resistance: 4200, status: 'open' }));
    expect(warnings).toEqual([expect.stringMatching(/lifts .* K1/)]);
  });

  it('stores nothing if one of its bridges was edited after the preview', async () => {
    await imported(ratingCsv({ bridge_id: 'E1' }));
    const id = await previewed(ratingCsv({ bridge_id: 'E0' }, { bridge_id: 'E1', adtt: 200 }));
    await result(id).expect(200);
    await app.get(BridgeEditor).update('E1', 1, (bridge) => ({ ...bridge, lanes: 3 }), app.actors.engineer);
    expect((await confirm(id)).body.detail).toMatch(/changed since the preview/);
    expect([await stored('E0'), (await stored('E1'))?.lanes]).toEqual([undefined, 3]);
  });

  it('is for engineers, and refuses a missing, empty or oversized file', async () => {
    await app.api.clerk.post('/api/v1/imports').expect(403);
    await app.api.engineer.post('/api/v1/imports').expect(400);
    await upload('').expect(400);
    expect((await upload('x'.repeat(1024 * 1024 + 10)).expect(413)).body.detail).toMatch(/limit of 1 MB/);
    await result('unknown').expect(404);
  });
});

describe('importing the inventory', () => {
  it("updates location, traffic and condition, and never an engineer's sections", async () => {
    await imported(delimitedNbi({}));
    await imported(ratingCsv({ bridge_id: '50:0012340', name: 'Rated', lanes: 3 }));
    const rated = await stored('50:0012340');
    await imported(delimitedNbi({ LAT_016: '45000000', ADT_029: '20000', SUPERSTRUCTURE_COND_059: '3' }));
    expect(await stored('50:0012340')).toEqual({
      ...rated,
      adtt: 1100,
      location: { latitude: 45, longitude: -72.25 },
      inventory: { ...rated?.inventory, adtt: 1100, superstructureCondition: 3 },
    });
    const rating = await app.api.clerk.post('/api/v1/decisions').send({
      applicant: { name: 'Example Hauling' },
      vehicle: 'SU4',
      category: 'special-hauling',
      route: ['50:0012340'],
    });
    expect(JSON.stringify(rating.body)).toContain('"deteriorated"');
  });

  it('reopens a bridge that it closed itself, but not one that an engineer closed', async () => {
    const year = (first: string, second: string) =>
      delimitedNbi(
        { STRUCTURE_NUMBER_008: '1', OPEN_CLOSED_POSTED_041: first },
        { STRUCTURE_NUMBER_008: '2', OPEN_CLOSED_POSTED_041: second },
      );
    await imported(year('K', 'P'));
    await app
      .get(BridgeEditor)
      .update('50:2', 1, (bridge) => ({ ...bridge, status: 'closed' }), app.actors.engineer);
    const { warnings } = await imported(year('A', 'A'));
    expect([(await stored('50:1'))?.status, (await stored('50:2'))?.status]).toEqual(['open', 'closed']);
    expect(warnings).toEqual([expect.stringMatching(/lifts .* 50:1/), expect.stringMatching(/keep .* 50:2/)]);
  });
});

describe.each(['csv', 'xlsx'])('downloads as %s', (format) => {
  const download = async (name: string): Promise<Buffer> =>
    (
      await app.api.clerk
        .get(`/api/v1/imports/${name}.${format}`)
        .responseType('blob')
        .expect(200)
        .expect('Content-Disposition', /attachment/)
    ).body;

  it('import back unchanged', async () => {
    await imported(ratingCsv({ bridge_id: '007', name: '=1+1' }));
    const unchanged = await app.get(BridgesService).count();
    expect(await imported(await download('export'))).toMatchObject({
      added: 0,
      changed: 0,
      unchanged,
      warnings: [],
    });
  });

  it('include a template', async () => {
    expect((await result(await previewed(await download('template')))).body.added).toBe(2);
  });
});
