import { gzipSync } from 'node:zlib';
import { BridgeEditor } from '../../src/bridges/bridge-editor';
import { BridgesService } from '../../src/bridges/bridges.service';
import { RulesService } from '../../src/rules/rules.service';
import { exampleBridge } from '../support/bridges';
import { useTestApp } from '../support/test-app';
import { syntheticFile } from '../support/traffic';

const app = useTestApp();
const STUDIES = '/api/v1/traffic-studies';
const CALIBRATIONS = '/api/v1/calibrations';

const upload = (content: string | Buffer, fields: Record<string, string> = {}) =>
  app.api.engineer.post(STUDIES).field(fields).attach('file', Buffer.from(content), 'records.csv');

async function finished(path: string, id: string) {
  for (;;) {
    const response = await app.api.engineer.get(`${path}/${id}`);
    if (response.status !== 409 || !/it is (queued|running)/.test(response.body.detail)) return response;
  }
}

const started = async (body: object): Promise<string> =>
  (await app.api.engineer.post(CALIBRATIONS).send(body).expect(202)).body.id;

let study: string;

beforeAll(async () => {
  const fields = {
    name: 'Route 9',
    adtt: '1000',
    spans: '40, 100, 200',
    simulatedDays: '30',
    'limits.lengthFt': '150',
  };
  study = (await upload(gzipSync(syntheticFile(8000)), fields).expect(202)).body.id;
  await finished(STUDIES, study);
});

describe('a traffic study', () => {
  it('is kept, listed and audited, with a signed report', async () => {
    expect((await finished(STUDIES, study)).body).toMatchObject({
      name: 'Route 9',
      records: { read: 8000 },
      options: { limits: { lengthFt: 150 } },
      driftedDays: [{ date: '2025-01-04' }],
      calibration: { kind: 'rules', synthetic: true },
    });
    expect((await app.api.engineer.get(STUDIES)).body.items).toMatchObject([{ id: study, state: 'done' }]);
    expect((await app.api.administrator.get('/api/v1/audit')).text).toContain('traffic-study.started');
    const report = await app.api.engineer.get(`${STUDIES}/${study}/report`).expect(200);
    expect(report.body.toString('latin1')).toContain('/ByteRange');
  });

  it('screens too few records, and gives them no number to use', async () => {
    const { id } = (await upload(syntheticFile(200)).expect(202)).body;
    const { body } = await finished(STUDIES, id);
    expect(body).toMatchObject({
      records: { read: 200 },
      noProjection: expect.stringContaining('Too few records'),
    });
    expect(body.oneLane).toBeUndefined();
    await app.api.engineer.post(`${CALIBRATIONS}/trials`).send({ kind: 'legal', study: id }).expect(400);
    await app.api.engineer
      .post(`${STUDIES}/${id}/attachments`)
      .send({ bridges: ['A3246'] })
      .expect(400);
  });

  it('refuses bad files and settings, naming the place', async () => {
    expect((await upload('a,b\n1,2').expect(400)).body.errors).toMatchObject([
      { file: 'records.csv', column: 'w1' },
    ]);
    for (const [field, value] of Object.entries({
      adtt: 'many',
      spans: '5',
      continuous: '80+',
      units: 'cubits',
      'limits.axles': '-1',
      span: '100',
    })) {
      expect((await upload(syntheticFile(5), { [field]: value }).expect(400)).body.errors).toMatchObject([
        { field },
      ]);
    }
    await app.api.engineer.post(STUDIES).expect(400);
    const { id } = (await upload('w1,w2,s1\nx,y,z').expect(202)).body;
    expect((await finished(STUDIES, id)).body.errors[0]).toMatchObject({ row: 2, column: 'w1' });
  });

  it('is for engineers', async () => {
    await app.api.clerk.get(`${STUDIES}/${study}`).expect(403);
    await app.api.clerk.post(`${CALIBRATIONS}/trials`).send({ kind: 'legal' }).expect(403);
    await app.api.engineer.get(`${CALIBRATIONS}/${study}`).expect(404);
  });
});

describe("a site's model", () => {
  const attach = (bridges: string[]) =>
    app.api.engineer.post(`${STUDIES}/${study}/attachments`).send({ bridges });
  const rating = async () =>
    (await app.api.engineer.get('/api/v1/bridges/EXAMPLE/rating').expect(200)).body.legal;

  it('changes the β of its bridges and not their rating factors, for all of them or none', async () => {
    await app.get(BridgeEditor).create(exampleBridge(), app.actors.engineer);
    const before = await rating();
    await attach(['EXAMPLE', 'MISSING']).expect(400);
    expect((await app.get(BridgesService).get('EXAMPLE')).version).toBe(1);

    const [change] = (await attach(['EXAMPLE']).expect(200)).body.bridges;
    expect(change).toMatchObject({
      version: 2,
      siteModel: 'Route 9 (synthetic), at an ADTT of 1000',
      betaBefore: expect.closeTo(1.564, 2),
    });
    expect(change.betaAfter).toBeGreaterThan(1.8);
    expect(await rating()).toMatchObject({ beta: change.betaAfter, ratingFactor: before.ratingFactor });

    await app.api.engineer
      .post(`${STUDIES}/detachments`)
      .send({ bridges: ['EXAMPLE'] })
      .expect(200);
    expect((await rating()).beta).toBe(before.beta);
  });
});

describe('a calibration', () => {
  it('answers a trial at once, and leaves slow ones to a job', async () => {
    const trial = (body: object) => app.api.engineer.post(`${CALIBRATIONS}/trials`).send(body);
    expect(
      (await trial({ kind: 'legal', loading: 'two-lanes', adtt: 100 }).expect(200)).body.loadFactor,
    ).toBeCloseTo(1.35, 2);
    for (const bad of [
      { bridges: 'inventory' },
      { targetBeta: 99 },
      { study: 'none' },
      { study, site: 'Elsewhere' },
    ]) {
      await trial({ kind: 'legal', ...bad }).expect(400);
    }
  });

  it('runs on a sample of the inventory, and cannot be proposed from one case', async () => {
    const id = await started({ kind: 'missouri', study, adtt: 1000, bridges: 'sample' });
    expect((await finished(CALIBRATIONS, id)).body).toMatchObject({
      bridges: expect.stringContaining('representative sample'),
      byAdtt: [{ adtt: 1000 }],
    });
    await app.api.engineer.get(`${CALIBRATIONS}/${id}/report`).expect('Content-Type', 'application/pdf');
    await app.api.engineer.post(`${CALIBRATIONS}/${id}/proposals`).send({ reason: 'Why not' }).expect(400);
  });

  it('becomes the rules only when an administrator adopts it after the preview', async () => {
    const legalFactors = async () =>
      (await app.get(RulesService).inForce()).rules.loadFactors
        .find(({ key }) => key === 'legal')
        ?.byAdtt.map(({ factor }) => factor);
    const id = await started({ kind: 'rules', study });
    const [calibrated] = (await finished(CALIBRATIONS, id)).body.factors.filter(
      ({ key }: { key: string }) => key === 'legal',
    );
    const proposal = (
      await app.api.engineer
        .post(`${CALIBRATIONS}/${id}/proposals`)
        .send({ reason: 'Our own traffic' })
        .expect(201)
    ).body;
    expect(proposal).toMatchObject({
      title: expect.stringContaining('synthetic'),
      source: `/calibration/${id}`,
    });
    expect(await legalFactors()).toEqual([1.65, 1.85, 1.95]);

    const path = `/api/v1/rule-proposals/${proposal.id}`;
    const preview = (await app.api.administrator.get(`${path}/preview`).expect(200)).body;
    expect(JSON.stringify(preview)).toContain('EXAMPLE');
    await app.api.engineer.post(`${path}/adopt`).send({ fingerprint: preview.fingerprint }).expect(403);
    await app.api.administrator.post(`${path}/adopt`).send({ fingerprint: preview.fingerprint }).expect(200);
    expect(await legalFactors()).toEqual(calibrated.byAdtt.map(({ factor }: { factor: number }) => factor));
  });
});
