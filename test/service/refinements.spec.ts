import type { Bridge } from '../../src/engine/bridge';
import { JobsService } from '../../src/jobs/jobs.service';
import type { RefinedAnalysis } from '../../src/refinements/refinement-types';
import { permitRequest } from '../support/permit-requests';
import { readPdf } from '../support/read-pdf';
import {
  girderBridge,
  GIRDERS,
  ratedSection,
  SLAB,
  slabBridge,
  WIDE_TRAILER,
} from '../support/refined-bridges';
import { useTestApp } from '../support/test-app';

const app = useTestApp();
const API = '/api/v1/refinements';
const CONCRETE = {
  ...GIRDERS,
  girder: {
    kind: 'concrete',
    depthIn: 45,
    areaIn2: 560,
    inertiaIn4: 125_390,
    centroidIn: 20.3,
    concreteKsi: 6,
  },
} as const;

const add = (bridge: Bridge) => app.api.engineer.post('/api/v1/bridges').send(bridge).expect(201);
const stored = async (id: string) => (await app.api.clerk.get(`/api/v1/bridges/${id}`).expect(200)).body;
const legalFactor = async (id: string) =>
  (await app.api.clerk.get(`/api/v1/bridges/${id}/rating`).expect(200)).body.legal.ratingFactor;
const adopt = (id: string) =>
  app.api.engineer.post(`${API}/${id}/adoption`).send({ reason: 'Checked against the plans' });
const audited = async (action: string) =>
  (await app.api.administrator.get('/api/v1/audit').query({ action }).expect(200)).body.items;

async function analyze(request: object): Promise<RefinedAnalysis> {
  const { id } = (await app.api.engineer.post(API).send(request).expect(202)).body;
  expect(await app.get(JobsService).finished(id)).toMatchObject({ state: 'done' });
  return (await app.api.clerk.get(`${API}/${id}`).expect(200)).body;
}

async function apply(route: string[], vehicle = WIDE_TRAILER) {
  return (
    await app.api.clerk
      .post('/api/v1/decisions')
      .send(permitRequest('Example Hauling', { vehicle, route }))
      .expect(201)
  ).body;
}

async function letterText(decision: string): Promise<string> {
  const { body } = await app.api.clerk
    .get(`/api/v1/decisions/${decision}/letter`)
    .responseType('blob')
    .expect(200);
  return (await readPdf(body)).text;
}

function concreteBridge(id: string, resistance = 3100): Bridge {
  const sections = [ratedSection({ material: 'prestressed-concrete', resistance })];
  return girderBridge({
    id,
    notGoverning: ['shear'],
    units: [{ spans: [60], sections }],
    crossSection: CONCRETE,
  });
}

describe('for a bridge', () => {
  it('changes nothing until it is adopted, then rates with it until it is withdrawn', async () => {
    await add(slabBridge());
    const simple = await legalFactor('S1');
    const analysis = await analyze({ bridgeId: 'S1', crossSection: SLAB });
    expect(analysis).toMatchObject({
      method: 'plate',
      scope: 'bridge',
      worse: true,
      adoption: null,
      system: null,
    });
    expect(analysis.before.ratingFactor).toBe(simple);
    expect(analysis.after.ratingFactor! / simple).toBeCloseTo(0.095 / analysis.sections[0].multiLane, 9);
    expect(analysis.slab?.reliability).toMatchObject({ basis: 'rating', resistance: 185 });
    expect((await stored('S1')).version).toBe(1);

    await adopt(analysis.id).expect(201);
    await adopt(analysis.id).expect(409);
    expect(await stored('S1')).toMatchObject({ version: 2, crossSection: SLAB });
    expect(await legalFactor('S1')).toBe(analysis.after.ratingFactor);
    expect(await audited('refinement.adopted')).toMatchObject([
      { subject: 'S1', after: { reference: analysis.reference, reason: 'Checked against the plans' } },
    ]);
    expect(
      await letterText((await apply(['S1'], { name: 'Light', axles: [{ weight: 20, spacing: 0 }] })).id),
    ).toContain('adopted for the bridge');
    expect((await app.api.clerk.get(`${API}/${analysis.reference}`)).body.adoption.bridgeVersion).toBe(2);
    expect((await app.api.clerk.get(API).query({ bridge: 'S1' })).body.items).toMatchObject([
      { id: analysis.id },
    ]);

    const withdraw = (bridgeVersion: number) =>
      app.api.engineer
        .post(`${API}/withdrawals`)
        .send({ bridgeId: 'S1', bridgeVersion, reason: 'Cracks found' });
    await withdraw(2).expect(201);
    await withdraw(3).expect(409);
    expect(await legalFactor('S1')).toBe(simple);
  });

  it('does not let a wide trailer pass, and cannot be adopted once the bridge has changed', async () => {
    await add(concreteBridge('C1'));
    const [first, second] = [await analyze({ bridgeId: 'C1' }), await analyze({ bridgeId: 'C1' })];
    expect(first.notes).toEqual(['System reliability is for composite steel girders.']);
    await adopt(first.id).expect(201);
    await adopt(second.id).expect(409);
    expect((await apply(['C1'])).outcome).toBe('needs-review');
  });
});

describe('for a permit', () => {
  it('approves a wide trailer on its line, and says so in the letter', async () => {
    await add(girderBridge());
    const permit = await apply(['G1']);
    expect(permit.outcome).toBe('needs-review');
    const analysis = await analyze({
      bridgeId: 'G1',
      crossSection: GIRDERS,
      saveCrossSection: true,
      permit: permit.number,
      line: 0,
    });
    expect(analysis).toMatchObject({
      bridgeVersion: 2,
      worse: false,
      after: { outcome: 'approved-with-conditions' },
    });
    expect(analysis.system?.uncorrelated.standardError).toBeLessThan(0.05);

    const { decision } = (await adopt(analysis.id).expect(201)).body;
    const decided = (await app.api.clerk.get(`/api/v1/decisions/${decision.id}`)).body;
    expect(decided).toMatchObject({ outcome: 'approved-with-conditions', supersedes: { id: permit.id } });
    expect(decided.bridges[0].ratingFactor).toBe(analysis.after.ratingFactor);
    const letter = await letterText(decision.id);
    expect(letter).toContain('within 1 ft of the middle of the roadway');
    expect(letter).toContain('adopted for this permit only');
    expect(await audited('refinement.adopted')).toContainEqual(expect.objectContaining({ subject: 'G1' }));
    expect((await stored('G1')).refinements).toBeUndefined();
    expect((await apply(['G1'])).outcome).toBe('needs-review');
  });

  it('denies a permit that the refined factors still fail', async () => {
    await add(concreteBridge('C2', 2000));
    const heavy = {
      ...WIDE_TRAILER,
      axles: WIDE_TRAILER.axles.map((axle) => ({ ...axle, weight: 3 * axle.weight })),
    };
    const analysis = await analyze({ bridgeId: 'C2', permit: (await apply(['C2'], heavy)).id });
    const { decision } = (await adopt(analysis.id).expect(201)).body;
    expect((await app.api.clerk.get(`/api/v1/decisions/${decision.id}`)).body.outcome).toBe('denied');
  });
});

it('shows the form with its limits, and an analysis to a clerk without the means to adopt it', async () => {
  await add(concreteBridge('C3'));
  expect((await app.browser.engineer.get('/bridges/C3/refine').expect(200)).text).toContain(
    'skew of up to 20°',
  );
  const { id } = await analyze({ bridgeId: 'C3' });
  const { text } = await app.browser.clerk.get(`/refinements/${id}?section=99`).expect(200);
  expect(text).toContain('No engineer has adopted these factors.');
  expect(text).toContain('No reliability study was made.');
});

describe('refusals', () => {
  beforeAll(() => add(girderBridge({ id: 'G2' })));

  it.each([
    [{}, 'crossSection'],
    [{ crossSection: 'wide' }, 'crossSection.kind'],
    [{ crossSection: SLAB }, 'crossSection.kind'],
    [{ crossSection: { ...GIRDERS, girder: null } }, 'crossSection.girder.kind'],
    [{ crossSection: { ...GIRDERS, skewDegrees: 40 } }, 'crossSection.skewDegrees'],
    [{ crossSection: { ...GIRDERS, girderCount: 3 } }, 'crossSection.curbWidth'],
    [{ crossSection: GIRDERS, line: 0 }, 'line'],
    [{ crossSection: GIRDERS, deflectionRatio: 0 }, 'deflectionRatio'],
    [{ crossSection: GIRDERS, factors: [] }, 'factors'],
  ])('names the field and saves nothing: %#', async (request, field) => {
    const { body } = await app.api.engineer
      .post(API)
      .send({ bridgeId: 'G2', saveCrossSection: true, ...request })
      .expect(400);
    expect(body.errors[0].field).toBe(field);
    expect((await stored('G2')).version).toBe(1);
  });

  it("is for engineers, on a known bridge of the permit's route", async () => {
    await app.api.clerk.post(API).send({ bridgeId: 'G2', crossSection: GIRDERS }).expect(403);
    await app.api.clerk.post(`${API}/any/adoption`).send({ reason: 'No' }).expect(403);
    await app.api.engineer.post(API).send({ bridgeId: 'none' }).expect(404);
    await app.api.engineer.post(API).send({ bridgeId: 'G2', bridgeVersion: 7 }).expect(409);
    await app.api.engineer
      .post(API)
      .send({ bridgeId: 'G2', crossSection: GIRDERS, permit: (await apply(['A3246'])).id })
      .expect(400);
    await adopt('none').expect(404);
  });
});
