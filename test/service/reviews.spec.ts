import { BridgeEditor } from '../../src/bridges/bridge-editor';
import { ReviewsService } from '../../src/decisions/reviews.service';
import { LettersService } from '../../src/letters/letters.service';
import { permitOffice, RESISTANCE, singleTripFactor } from '../support/permits';
import { useTestApp } from '../support/test-app';

const app = useTestApp({ SPANCHECK_EXAMPLES: 'false' });
const office = permitOffice(app);
const review = (id: string, changes: object = {}, client = app.api.engineer) =>
  client
    .post(`/api/v1/decisions/${id}/review`)
    .send({ outcome: 'approved', reason: 'Inspected last week', ...changes });
const affected = async (bridge: string) => (await office.read(`bridges/${bridge}/affected-permits`)).permits;

async function awaitingReview(resistance = RESISTANCE.review) {
  const bridge = await office.addBridge(resistance);
  return { bridge, ...(await office.issue([bridge])) };
}

describe("an engineer's review", () => {
  it("supersedes the application with a letter in the engineer's name", async () => {
    const { id, status } = await awaitingReview();
    expect(status).toBe('awaiting-review');
    await review(id, {}, app.api.clerk).expect(403);
    await review(id, { outcome: 'approved-with-conditions' }).expect(400);
    const { body } = await review(id, { conditions: ['Cross by day.'] }).expect(201);
    expect(body).toMatchObject({
      outcome: 'approved-with-conditions',
      calculatedOutcome: 'needs-review',
      status: 'in-force',
      review: { engineer: 'Engineer One', conditions: ['Cross by day.'] },
    });
    const verified = await app.get(LettersService).verify(await office.letter(body.id));
    expect(verified).toMatchObject({ valid: true, record: { review: { engineer: 'Engineer One' } } });
    expect((await office.read('decisions?status=awaiting-review')).items).toEqual([]);
  });

  it("keeps the calculation's own condition", async () => {
    const { body } = await review((await awaitingReview(RESISTANCE.reviewAtCrawl)).id).expect(201);
    expect(body.outcome).toBe('approved-with-conditions');
    expect(body.bridges[0].conditions[0]).toMatch(/crawl/);
  });

  it('is made by one of two engineers at once', async () => {
    const { id } = await awaitingReview();
    const answers = await Promise.all([review(id), review(id, { outcome: 'denied' }, app.api.all)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
  });

  it('cannot overturn a denial', async () => {
    await review((await awaitingReview(RESISTANCE.denied)).id).expect(409);
  });

  it.each<[RegExp, (bridge: string) => unknown]>([
    [/is closed/, (bridge) => office.changeBridge(bridge, { status: 'closed' })],
    [/under 1/, (bridge) => office.changeBridge(bridge, RESISTANCE.denied)],
    [/no bridge/, (bridge) => app.get(BridgeEditor).retire(bridge, 1, app.actors.engineer, 'Demolished')],
    [/has passed/, () => office.passDays(5)],
  ])('can only deny once something stands in the way: %s', async (obstacle, change) => {
    const { id, bridge } = await awaitingReview();
    await change(bridge);
    const { fingerprint } = await office.read(`decisions/${id}/recheck`);
    expect((await review(id, { fingerprint }).expect(409)).body.detail).toMatch(obstacle);
    expect((await review(id, { outcome: 'denied' }).expect(201)).body.status).toBe('denied');
  });

  it('must have seen a result that has worsened', async () => {
    const { id, bridge } = await awaitingReview();
    const stale = await office.read(`decisions/${id}/recheck`);
    await office.changeBridge(bridge, 3900);
    await review(id).expect(409);
    await review(id, { fingerprint: stale.fingerprint }).expect(409);
    const { fingerprint, changes } = await office.read(`decisions/${id}/recheck`);
    expect(changes).toContain(`Bridge ${bridge}: The rating factor has fallen from 1.33 to 1.25.`);
    const { body } = await review(id, { fingerprint }).expect(201);
    expect(body.bridges[0].ratingFactor).toBeCloseTo(singleTripFactor(3900), 3);
  });
});

describe('a refinement for one permit', () => {
  const factors = [{ unit: 0, section: 0, oneLane: 0.4347 / 2, multiLane: 0.6193 }];
  const refine = (id: string, bridgeId: string) =>
    app
      .get(ReviewsService)
      .refine(
        id,
        { bridgeId, bridgeVersion: 1, refinement: { reference: 'R-1', method: 'grillage', factors } },
        app.actors.engineer,
      );

  it('holds for that permit and its axles alone', async () => {
    const { id, bridge } = await awaitingReview(RESISTANCE.denied);
    const refined = await refine(id, bridge);
    const plainFactor = singleTripFactor(RESISTANCE.denied);
    expect(refined.bridges[0].ratingFactor).toBeCloseTo(2 * plainFactor, 2);
    expect(refined.bridges[0].refinement).toMatchObject({ scope: 'permit', adoptedBy: 'Engineer One' });
    expect((await office.trial([bridge])).bridges[0].ratingFactor).toBeCloseTo(plainFactor, 3);
    const amend = async (earlier: string, changes: object) =>
      (
        await app.api.clerk
          .post(`/api/v1/decisions/${earlier}/amend`)
          .send({ ...refined.application, ...changes })
          .expect(201)
      ).body;
    const sameAxles = await amend(refined.id, { load: 'Press' });
    expect(sameAxles.bridges[0].refinement).toBeDefined();
    expect((await amend(sameAxles.id, { vehicle: 'SU7' })).bridges[0].refinement).toBeUndefined();
  });

  it('is refused for another bridge, or another version', async () => {
    const { id, bridge } = await awaitingReview();
    await expect(refine(id, await office.addBridge())).rejects.toThrow(/not on the route/);
    await office.changeBridge(bridge, 3900);
    await expect(refine(id, bridge)).rejects.toThrow(/has changed/);
  });
});

describe('permits that a changed bridge affects', () => {
  it('are those in force, or still to start, that would no longer pass', async () => {
    const bridge = await office.addBridge();
    const dense = { name: 'Crane', axles: [0, 5, 5, 5, 5].map((spacing) => ({ weight: 50, spacing })) };
    const heavy = await office.issue([bridge], { vehicle: dense, validFrom: office.day(2) });
    const light = await office.issue([bridge], { vehicle: 'SU4' });
    const revoked = await office.issue([bridge], { vehicle: dense });
    await app.api.clerk
      .post(`/api/v1/decisions/${revoked.id}/revoke`)
      .send({ reason: 'Not needed' })
      .expect(200);
    expect([heavy.outcome, await affected(bridge)]).toEqual(['approved', []]);
    await office.changeBridge(bridge, 4500);
    expect(await affected(bridge)).toMatchObject([{ id: heavy.id, now: { outcome: 'denied' } }]);
    await office.changeBridge(bridge, { status: 'posted' });
    expect(await affected(bridge)).toMatchObject([
      { id: light.id, now: { reasons: ['The bridge is posted.'] } },
      { id: heavy.id },
    ]);
  });

  it('include one that an engineer approved, only when the bridge gets worse', async () => {
    const { id, bridge } = await awaitingReview();
    const approved = (await review(id).expect(201)).body;
    expect(await affected(bridge)).toEqual([]);
    await office.changeBridge(bridge, 4100);
    expect(await affected(bridge)).toEqual([]);
    await office.changeBridge(bridge, 3950);
    expect(await affected(bridge)).toMatchObject([{ id: approved.id }]);
  });

  it('include one that an engineer approved over a posting, when the posting is lowered', async () => {
    const bridge = await office.addBridge(RESISTANCE.review);
    const post = (version: number, tons: number) =>
      app.api.engineer
        .post(`/api/v1/bridges/${bridge}/posting-orders`)
        .send({
          version,
          status: 'posted',
          singleUnitTons: tons,
          semiTrailerTons: tons,
          reason: 'Inspection',
        })
        .expect(201);
    await post(1, 20);
    const approved = (await review((await office.issue([bridge])).id).expect(201)).body;
    expect(await affected(bridge)).toEqual([]);
    const waiting = await office.issue([bridge]);
    await post(2, 10);
    expect(await affected(bridge)).toMatchObject([{ id: approved.id }]);
    await review(waiting.id).expect(409, /lowered its weight limit/);
  });

  it('include one over a retired bridge, and say so on its own page', async () => {
    const [kept, retired] = [await office.addBridge(), await office.addBridge()];
    const { id } = await office.issue([kept, retired]);
    const page = async () => (await app.browser.clerk.get(`/permits/${id}`).expect(200)).text;
    expect(await page()).toContain('can carry this vehicle');
    await app.get(BridgeEditor).retire(retired, 1, app.actors.engineer, 'Demolished');
    expect(await affected(retired)).toMatchObject([{ id, now: { reasons: ['The bridge was retired.'] } }]);
    expect(await office.read(`decisions/${id}/affecting-bridges`)).toMatchObject({
      bridges: [{ id: retired }],
    });
    expect(await page()).toContain('This permit would no longer pass');
    expect(await page()).not.toContain('can carry this vehicle');
  });
});

describe('an annual permit for the whole network', () => {
  const network = { network: true, category: 'annual-nondivisible' };

  it('lists the bridges to avoid, and is affected by the others', async () => {
    const [strong, weak] = [await office.addBridge(), await office.addBridge(RESISTANCE.review)];
    const issued = await office.issue([], network);
    const avoided = issued.network.avoid.map(({ id }: { id: string }) => id);
    expect(issued).toMatchObject({ outcome: 'approved', coversNetwork: true, validTo: office.day(364) });
    expect(avoided).toContain(weak);
    expect(avoided).not.toContain(strong);
    for (const bridge of [strong, weak]) await office.changeBridge(bridge, { status: 'closed' });
    expect(await affected(strong)).toMatchObject([{ id: issued.id }]);
    expect(await affected(weak)).toEqual([]);
  });

  it('is in the list of all affected permits for a weak bridge that was added later', async () => {
    const { id } = await office.issue([], network);
    const listed = async () =>
      (await office.read('affected-permits')).permits.filter((permit: { id: string }) => permit.id === id);
    expect(await listed()).toEqual([]);
    await office.addBridge();
    const added = await office.addBridge(RESISTANCE.denied);
    expect(await listed()).toMatchObject([{ bridges: [{ id: added, outcome: 'denied' }] }]);
  });

  it('is denied when no bridge passes', async () => {
    const vehicle = { name: 'Crane', axles: [0, 5, 5, 5].map((spacing) => ({ weight: 150, spacing })) };
    expect((await office.issue([], { ...network, vehicle })).status).toBe('denied');
  });
});
