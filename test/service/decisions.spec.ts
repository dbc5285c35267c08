import { AuditService } from '../../src/audit/audit.service';
import { RestrictionsService } from '../../src/bridges/restrictions.service';
import { Database } from '../../src/database/database';
import { LettersService } from '../../src/letters/letters.service';
import { PERMIT_TRUCK } from '../support/bridges';
import { permitOffice, permitRequest, RESISTANCE, singleTripFactor } from '../support/permits';
import { tallyRegister, wholeRegister } from '../support/register-tally';
import { useTestApp } from '../support/test-app';

const app = useTestApp({ SPANCHECK_EXAMPLES: 'false', SPANCHECK_LOG_LEVEL: 'silent' });
const office = permitOffice(app);
const post = (path: string, body: object) => app.api.clerk.post(`/api/v1/decisions${path}`).send(body);
const tally = () => tallyRegister(app.get(Database));
const checkLetter = async (pdf: Buffer) =>
  (await app.anonymous.post('/api/public/letter-checks').attach('letter', pdf, 'letter.pdf').expect(200))
    .body;
const publicStatus = async ({ verifyUrl }: { verifyUrl: string }) =>
  (await app.anonymous.get(`/api/public/permits/${verifyUrl.split('/').pop()}`).expect(200)).body;

let strong: string;
beforeAll(async () => {
  strong = await office.addBridge();
});

describe('a trial', () => {
  it.each([
    ['annual-divisible', false, 0.7457, 'denied'],
    ['annual-nondivisible', false, 0.7796, 'denied'],
    ['special-hauling', false, 1.3326, 'needs-review'],
    ['special-hauling', true, 1.688, 'needs-review'],
  ])(
    'gives the worked example for %s (crawl %s), and stores nothing',
    async (category, crawl, factor, outcome) => {
      const before = await tally();
      const trial = await office.trial([await office.addBridge(RESISTANCE.review)], {
        category,
        crawl,
        applicant: undefined,
      });
      expect(trial.outcome).toBe(outcome);
      expect(trial.bridges[0].ratingFactor).toBeCloseTo(factor, 3);
      expect(await tally()).toEqual(before);
    },
  );

  it('takes a built-in vehicle, or the vehicle of a result', async () => {
    const { vehicle } = await office.trial([strong], { vehicle: 'su4' });
    expect(vehicle).toMatchObject({ name: 'SU4', grossWeight: 54 });
    expect((await office.trial([strong], { vehicle })).vehicle).toEqual(vehicle);
  });

  it("counts a closure or a limit on any of the permit's days, and on no other", async () => {
    const [closed, limited] = [await office.addBridge(), await office.addBridge()];
    const days = { firstDay: office.day(3), lastDay: office.day(3), reason: 'Deck repair' };
    const restrictions = app.get(RestrictionsService);
    await restrictions.add(closed, { kind: 'closure', ...days }, app.actors.engineer);
    await restrictions.add(limited, { kind: 'weight-limit', maxGrossTons: 40, ...days }, app.actors.engineer);
    const outcomes = async (from: number, to: number) => {
      const { bridges } = await office.trial([closed, limited], {
        validFrom: office.day(from),
        validTo: office.day(to),
      });
      return bridges.map((bridge: { outcome: string }) => bridge.outcome);
    };
    expect(await outcomes(0, 2)).toEqual(['approved', 'approved']);
    expect(await outcomes(0, 9)).toEqual(['denied', 'denied']);
    expect(await outcomes(3, 3)).toEqual(['denied', 'denied']);
    expect(await outcomes(4, 9)).toEqual(['approved', 'approved']);
  });
});

describe('bad input', () => {
  const axles = (...list: object[]) => ({ vehicle: { name: 'Truck', axles: list } });

  it.each([
    ['applicant.name', { applicant: undefined }],
    ['applicant.name', { applicant: { name: '  ' } }],
    ['applicant', { applicant: [] }],
    ['category', { category: 'weekly' }],
    ['route', { route: [] }],
    ['route', { route: 'T-1' }],
    ['route', { route: Array(2001).fill('T-1') }],
    ['route.1', { route: ['T-1', 'nowhere'] }],
    ['vehicle', { vehicle: 'Tricycle' }],
    ['vehicle', { vehicle: undefined }],
    ['vehicle.axles', axles()],
    ['vehicle.axles', axles(...Array(101).fill({ weight: 10, spacing: 4 }))],
    ['vehicle.axles.0.weight', axles({ weight: 20000 })],
    ['vehicle.axles.0.weight', axles({ weight: '12' })],
    ['vehicle.axles.0.gage', axles({ weight: 12, gage: 8 })],
    ['vehicle.axles.1.weight', axles({ weight: 12 }, { weight: -1, spacing: 4 })],
    ['vehicle.axles.1.spacing', axles({ weight: 12 }, { weight: 12 })],
    ['crawl', { crawl: 'false' }],
    ['crawl', { crawl: true, category: 'annual-divisible' }],
    ['network', { network: true, route: [] }],
    ['validFrom', { validFrom: '2020-01-01' }],
    ['validFrom', { validFrom: '9999-12-31' }],
    ['validTo', { validTo: '2020-01-01' }],
    ['validTo', { validTo: '2999-01-01' }],
    ['validTo', { validTo: '2999-02-30' }],
    ['outcome', { outcome: 'approved' }],
  ])('is refused at %s (case %#), with nothing stored', async (field, changes) => {
    const before = await tally();
    const { body } = await post('', permitRequest([strong], changes))
      .expect(400)
      .expect('Content-Type', /problem\+json/);
    expect(body.errors).toContainEqual(expect.objectContaining({ field }));
    expect(await tally()).toEqual(before);
  });

  it('answers 404 for a decision or a token that does not exist', async () => {
    await app.api.clerk.get('/api/v1/decisions/2020-000001/letter').expect(404);
    const { id, number } = await office.issue([strong]);
    for (const guess of [id, number]) await app.anonymous.get(`/api/public/permits/${guess}`).expect(404);
  });
});

describe('issuing', () => {
  it('stores the decision with its versions and a letter that verifies', async () => {
    const issued = await office.issue([strong]);
    expect(issued).toMatchObject({
      outcome: 'approved',
      status: 'in-force',
      validTo: office.day(4),
      issuedBy: 'Clerk One',
    });
    expect(issued.bridges[0].ratingFactor).toBeCloseTo(singleTripFactor(RESISTANCE.approved), 3);
    expect(issued.bridgeVersions).toEqual([{ id: strong, version: 1 }]);
    expect(issued.ruleVersions).toContainEqual(
      expect.objectContaining({ key: 'special-hauling', version: 1 }),
    );
    expect(await office.read(`decisions/${issued.id}`)).toEqual(issued);
    expect(await office.read(`decisions/${issued.number}`)).toEqual(issued);
    const letter = await office.letter(issued.id);
    expect(await checkLetter(letter)).toMatchObject({
      valid: true,
      inForce: true,
      permit: { number: issued.number },
    });
    expect(await checkLetter(Buffer.concat([letter, Buffer.from('\n')]))).toMatchObject({
      valid: false,
      permit: null,
    });
  });

  it('stores 50 concurrent decisions whole', async () => {
    const { decisions } = await tally();
    const issued = await Promise.all(
      Array.from({ length: 50 }, (_, i) => office.issue([strong], { applicant: { name: `Carrier ${i}` } })),
    );
    expect(await tally()).toEqual(wholeRegister(decisions + 50));
    for (const [i, { id, number }] of issued.entries()) {
      const { permit } = await checkLetter(await office.letter(id));
      expect(permit).toMatchObject({ number, applicantName: `Carrier ${i}` });
    }
  });

  it('stores nothing when the last step fails', async () => {
    const earlier = await office.issue([strong]);
    const before = await tally();
    jest
      .spyOn(app.get(AuditService), 'record')
      .mockResolvedValueOnce()
      .mockRejectedValueOnce(new Error('No audit'));
    await post(`/${earlier.id}/amend`, earlier.application).expect(500);
    expect(await tally()).toEqual(before);
    expect((await publicStatus(earlier)).status).toBe('in-force');
  });

  it('decides again if a bridge closes while the letter is being signed', async () => {
    const id = await office.addBridge();
    const letters = app.get(LettersService);
    const render = letters.render.bind(letters);
    jest.spyOn(letters, 'render').mockImplementationOnce(async (letter) => {
      await app.get(RestrictionsService).add(id, { kind: 'closure', reason: 'Struck' }, app.actors.engineer);
      return render(letter);
    });
    expect((await office.issue([id])).outcome).toBe('denied');
  });

  it('is not changed by a later edit of the bridge', async () => {
    const id = await office.addBridge();
    const issued = await office.issue([id]);
    const letter = await office.letter(issued.id);
    await office.changeBridge(id, RESISTANCE.denied);
    expect(await office.read(`decisions/${issued.id}`)).toEqual(issued);
    expect((await office.letter(issued.id)).equals(letter)).toBe(true);
    expect(
      (await office.read(`decisions/${issued.id}/inputs`)).bridges[0].units[0].sections[0].resistance,
    ).toBe(6000);
  });

  it('gives one decision for a repeated Idempotency-Key, for each sender', async () => {
    const { decisions } = await tally();
    const request = permitRequest([strong]);
    const send = (body: object, client = app.api.clerk) =>
      client.post('/api/v1/decisions').set('Idempotency-Key', 'order 1').send(body);
    const answers = await Promise.all(Array.from({ length: 5 }, () => send(request).expect(201)));
    answers.push(await send(Object.fromEntries(Object.entries(request).reverse())).expect(201));
    for (const { body } of answers) expect(body).toEqual(answers[0].body);
    await send({ ...request, crawl: true }).expect(422);
    expect((await send(request, app.api.all).expect(201)).body.id).not.toBe(answers[0].body.id);
    expect(await tally()).toEqual(wholeRegister(decisions + 2));
  });
});

describe('the life of a permit', () => {
  it('starts and expires with the days, its last included', async () => {
    const issued = await office.issue([strong], {
      validFrom: office.day(1),
      validTo: office.day(2),
      load: 'Kiln',
    });
    for (const status of ['not-yet-in-force', 'in-force', 'in-force', 'expired']) {
      expect((await publicStatus(issued)).status).toBe(status);
      expect((await office.read(`decisions?q=kiln&status=${status}`)).items).toMatchObject([
        { id: issued.id },
      ]);
      office.passDays(1);
    }
    await post(`/${issued.id}/revoke`, { reason: 'Too late' }).expect(409);
  });

  it('is superseded by one of two amendments made at once', async () => {
    const first = await office.issue([strong]);
    office.passDays(1);
    const amend = () => post(`/${first.id}/amend`, { ...first.application, crawl: true });
    const answers = (await Promise.all([amend(), amend()])).sort((a, b) => a.status - b.status);
    expect(answers.map(({ status }) => status)).toEqual([201, 409]);
    const { id, number, ...second } = answers[0].body;
    expect(second).toMatchObject({
      outcome: 'approved-with-conditions',
      validFrom: office.day(0),
      supersedes: { id: first.id },
    });
    expect(await office.read(`decisions/${first.id}`)).toMatchObject({
      status: 'superseded',
      supersededBy: { id, number },
    });
    expect(await checkLetter(await office.letter(first.id))).toMatchObject({ valid: true, inForce: false });
  });

  it('is revoked once, with a reason that the public does not see', async () => {
    const issued = await office.issue([strong]);
    await post(`/${issued.id}/revoke`, { reason: ' ' }).expect(400);
    const { body } = await post(`/${issued.id}/revoke`, { reason: 'Insurance lapsed' }).expect(200);
    expect(body).toMatchObject({
      actions: [],
      revocation: { reason: 'Insurance lapsed', revokedBy: 'Clerk One' },
    });
    await post(`/${issued.id}/revoke`, { reason: 'Again' }).expect(409);
    await post(`/${issued.id}/amend`, issued.application).expect(409);
    const status = await publicStatus(issued);
    expect(status.status).toBe('revoked');
    expect(JSON.stringify(status)).not.toMatch(new RegExp(`Insurance|${issued.id}`));
  });
});

describe('saved vehicles and routes', () => {
  it('are replaced by name, found by part of it, and removed', async () => {
    const save = (name: string) =>
      app.api.clerk
        .post('/api/v1/saved-vehicles')
        .send({ ...PERMIT_TRUCK, name })
        .expect(201);
    const { id } = (await save('Crane 100%')).body;
    await save('Crane 1000');
    expect((await save('CRANE 100%')).body.id).toBe(id);
    expect((await office.read('saved-vehicles?q=100%25')).items).toEqual([
      { id, ...PERMIT_TRUCK, name: 'CRANE 100%' },
    ]);
    await app.api.clerk.delete(`/api/v1/saved-routes/${id}`).expect(404);
    await app.api.clerk.delete(`/api/v1/saved-vehicles/${id}`).expect(204);
    expect((await office.read('saved-vehicles')).total).toBe(1);
  });

  it('hold only known bridges', async () => {
    const save = (route: string[]) =>
      app.api.clerk.post('/api/v1/saved-routes').send({ name: 'Port road', route });
    expect((await save([strong, 'nowhere']).expect(400)).body.errors[0].field).toBe('route.1');
    expect(await office.read(`saved-routes/${(await save([strong]).expect(201)).body.id}`)).toMatchObject({
      route: [strong],
    });
  });
});
