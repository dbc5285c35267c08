import fc from 'fast-check';
import { exampleBridge, PERMIT_TRUCK, section } from '../../../../test/support/bridges';
import { anyBridge, anyVehicle } from '../../../../test/support/random-bridges';
import type { Bridge, Refinement } from '../../bridge';
import { InputError } from '../../input-error';
import { grossWeight, scaleVehicle, vehicleOf } from '../../vehicle';
import { AASHTO_MBE, BUILT_IN_RULE_SETS, NYS_LRFR } from '../rules/built-in-rules';
import { decide, type DecisionRequest } from './decide';
import { decideBridge } from './decide-bridge';
import { permitOf } from './permit';
import { screenBridge } from './screen-bridge';

const STRONG = { resistance: 6000 };
const decided = (bridge: Bridge, request: Partial<DecisionRequest> = {}) =>
  decide({ bridges: [bridge], vehicle: PERMIT_TRUCK, category: 'special-hauling', ...request });
const verdict = (bridge: Bridge, request: Partial<DecisionRequest> = {}) => {
  const [{ outcome, reasons }] = decided(bridge, request).bridges;
  return [outcome, ...reasons.map(({ code }) => code)];
};

it.each([
  ['annual-divisible', false, 0.7457, 1.656, 'denied'],
  ['annual-nondivisible', false, 0.7796, 1.711, 'denied'],
  ['special-hauling', false, 1.3326, 3.778, 'needs-review'],
  ['special-hauling', true, 1.688, 4.299, 'needs-review'],
])('reproduces the worked example for %s, crawl %s', (category, crawl, ratingFactor, beta, outcome) => {
  expect(decided(exampleBridge(), { category, crawl })).toMatchObject({
    outcome,
    bridges: [{ outcome, ratingFactor: expect.closeTo(ratingFactor, 4), beta: expect.closeTo(beta, 3) }],
  });
});

describe('the decision rules', () => {
  const heavy = (scale: number) => ({ vehicle: scaleVehicle(PERMIT_TRUCK, scale) });
  // (6000 − 2325) / (4000 − 2325) times the worked example's 1.3326.
  const STRONG_FACTOR = 2.9238;

  it('approves a strong bridge, with conditions only if crawl was applied for', () => {
    expect(verdict(exampleBridge(STRONG))).toEqual(['approved']);
    expect(verdict(exampleBridge(STRONG), { crawl: true })).toEqual(['approved-with-conditions']);
  });

  it('adds crawl speed where that passes, and reports the crossing as applied for', () => {
    const [bridge] = decided(exampleBridge(STRONG), heavy(STRONG_FACTOR / 0.9)).bridges;
    expect(bridge).toMatchObject({
      outcome: 'approved-with-conditions',
      ratingFactor: expect.closeTo(0.9, 3),
      conditions: [expect.stringMatching(/crawl speed/)],
      withCondition: { ratingFactor: expect.closeTo((0.9 * 1.33) / 1.05, 3) },
    });
  });

  it('denies where crawl speed is not enough, and says what would pass', () => {
    const decision = decided(exampleBridge(STRONG), heavy(4));
    expect(decision.outcome).toBe('denied');
    expect(decision.heaviestPassingKip).toBeCloseTo((192 * STRONG_FACTOR * 1.33) / 1.05, 1);
  });

  it.each([
    [exampleBridge(STRONG, { status: 'closed' }), ['denied', 'closed']],
    [exampleBridge({ resistance: 2800 }), ['denied', 'closing-recommended', 'rating-factor']],
    [exampleBridge(STRONG, { status: 'posted' }), ['needs-review', 'posted']],
    [exampleBridge({ ...STRONG, conditionRating: 2 }), ['needs-review', 'poor-condition']],
    [exampleBridge(STRONG, { notGoverning: [] }), ['needs-review', 'rating-hole']],
    [
      exampleBridge(STRONG, { restriction: { maxGrossTons: 95, reason: 'Repairs' } }),
      ['denied', 'over-restriction'],
    ],
    [
      exampleBridge(STRONG, { restriction: { maxGrossTons: 96, reason: 'Repairs' } }),
      ['needs-review', 'restricted'],
    ],
  ])('gives the outcome and reasons of case %#', (bridge, expected) => {
    expect(verdict(bridge)).toEqual(expected);
  });

  it('sends a β under 1.5 to review', () => {
    const points = [
      { loading: 'beside-permit', effect: 'moment', span: 100, mean: 8, cov: 0.1, siteCov: 0.1 },
    ] as const;
    const bridge = exampleBridge(STRONG, { siteModel: { name: 'Quarry road', points } });
    expect(verdict(bridge, { category: 'annual-nondivisible' })).toEqual(['needs-review', 'low-reliability']);
  });

  it('names each span and pier without a section, in every unit', () => {
    const units = [...exampleBridge(STRONG).units, { spans: [100, 100], sections: [section(STRONG)] }];
    expect(decided(exampleBridge({}, { units })).bridges[0].reasons.map(({ message }) => message)).toEqual([
      'No negative-moment section is rated for the pier at 100 ft in unit 2.',
      'No positive-moment section is rated for span 2 in unit 2.',
    ]);
  });

  it('reviews a wide gauge unless a refinement for this permit covers it', () => {
    const vehicle = { ...PERMIT_TRUCK, axles: PERMIT_TRUCK.axles.map((axle) => ({ ...axle, gauge: 9 })) };
    const refined = (scope: Refinement['scope']) => {
      const factors = [{ unit: 0, section: 0, oneLane: 0.36, multiLane: 0.5 }];
      const refinement = {
        reference: 'R1',
        method: 'grillage',
        scope,
        adoptedBy: 'Engineer One',
        factors,
      } as const;
      return exampleBridge(STRONG, {
        refinements: [{ ...refinement, lateralPosition: 'Keep to the centerline.' }],
      });
    };
    expect(verdict(refined('bridge'), { vehicle })).toEqual(['needs-review', 'non-standard-gauge']);
    expect(decided(refined('permit'), { vehicle }).bridges[0]).toMatchObject({
      outcome: 'approved-with-conditions',
      conditions: ['Keep to the centerline.'],
      ratingFactor: expect.closeTo(3675 / (1.1 * 1.33 * 0.3 * 2371.5), 9),
    });
  });

  it('never approves a failed calculation, nor opens a closed bridge by it', () => {
    const permit = permitOf({ vehicle: PERMIT_TRUCK, category: 'superload' });
    for (const judge of [decideBridge, screenBridge]) {
      expect(judge(exampleBridge({ dw: NaN }), permit)).toMatchObject({
        outcome: 'needs-review',
        ratingFactor: null,
      });
      expect(judge(exampleBridge({ dw: NaN }, { status: 'closed' }), permit).outcome).toBe('denied');
    }
  });

  it('gives a route its worst bridge, and no passing weight over a closed one', () => {
    const bridges = [exampleBridge(STRONG, { id: 'A' }), exampleBridge({}, { id: 'B' })];
    expect(decided(bridges[0], { bridges })).toMatchObject({
      outcome: 'needs-review',
      governingBridgeId: 'B',
    });
    expect(
      decided(bridges[0], { bridges: [...bridges, exampleBridge(STRONG, { id: 'C', status: 'closed' })] }),
    ).toMatchObject({
      outcome: 'denied',
      governingBridgeId: 'C',
      heaviestPassingKip: null,
    });
  });

  it('warns of a category that does not fit, and lists what was not checked', () => {
    const { warnings, notChecked } = decided(exampleBridge(STRONG), { category: 'superload' });
    expect(warnings.map(({ code }) => code)).toEqual(['category-weight']);
    expect(notChecked.join()).toMatch(/Shear.*Substructure.*clearances/);
  });
});

it.each([
  [79.9, 1.35],
  [80, 1.25],
  [120, 1.25],
  [120.1, 1.2],
])('takes the MBE routine factor of %d kip over 40 ft as %d', (kip, loadFactor) => {
  const vehicle = vehicleOf('Routine', [kip / 2, kip / 2], [40]);
  const { bridges } = decided(exampleBridge(), { vehicle, category: 'annual-divisible', rules: AASHTO_MBE });
  expect(bridges[0].loadFactor).toBe(loadFactor);
});

it.each([
  [{ category: 'overnight' }, /no permit category "overnight"/],
  [{ category: 'annual-divisible', crawl: true }, /single trips only/],
  [{ bridges: [] }, /no bridges/],
  [{ bridges: Array(2001).fill(exampleBridge()) }, /the limit is 2000/],
  [
    { bridges: [exampleBridge({ resistance: undefined })] },
    /sections\.0\.resistance: The resistance is missing/,
  ],
  [
    { rules: { ...NYS_LRFR, loadFactors: NYS_LRFR.loadFactors.slice(0, 2) } },
    /permitCategories\.0\.loadFactor/,
  ],
])('refuses request %#', (request, message) => {
  expect(() => decided(exampleBridge(), request)).toThrow(InputError);
  expect(() => decided(exampleBridge(), request)).toThrow(message);
});

describe('on any bridge', () => {
  const anyRequest = fc.record({
    vehicle: anyVehicle,
    category: fc.constantFrom(...NYS_LRFR.permitCategories.map(({ key }) => key)),
    rules: fc.constantFrom(...BUILT_IN_RULE_SETS),
  });

  it('screens to the outcome, rating factor and first reason that it decides', () => {
    const seen = new Set<string>();
    const property = fc.property(anyBridge, anyRequest, (bridge, request) => {
      const { outcome, ratingFactor, reasons, conditions } = decideBridge(bridge, permitOf(request));
      seen.add(outcome).add(reasons[0]?.code);
      const reason = reasons[0]?.message ?? conditions[0];
      expect(screenBridge(bridge, permitOf(request))).toMatchObject({ outcome, ratingFactor, reason });
    });
    fc.assert(property, { seed: 6, numRuns: 800 });
    expect([...seen]).toEqual(
      expect.arrayContaining(['approved', 'denied', 'low-reliability', 'posting-recommended']),
    );
    expect(seen).not.toContain('calculation-failed');
  });

  it('passes at the heaviest passing weight, and not just above it', () => {
    let denials = 0;
    const property = fc.property(
      fc.array(anyBridge, { minLength: 1, maxLength: 2 }),
      anyRequest,
      (bridges, request) => {
        const { heaviestPassingKip } = decide({ ...request, bridges });
        const scale = (heaviestPassingKip ?? 0) / grossWeight(request.vehicle);
        if (scale < 0.05) return;
        denials++;
        const outcomeAt = (share: number) =>
          decide({ ...request, bridges, vehicle: scaleVehicle(request.vehicle, scale * share) }).outcome;
        expect(outcomeAt(1)).not.toBe('denied');
        expect(outcomeAt(1.0001)).toBe('denied');
      },
    );
    fc.assert(property, { seed: 7, numRuns: 200 });
    expect(denials).toBeGreaterThan(20);
  });
});

it('scales only the axles of a design load for the weight that would pass', () => {
  const { heaviestPassingKip, warnings } = decided(exampleBridge(), {
    vehicle: 'HL-93',
    category: 'annual-nondivisible',
  });
  expect(heaviestPassingKip).toBeCloseTo((72 * (1675 / (1.1 * 0.6193) - 800)) / (1.33 * 1520), 1);
  expect(warnings[0].code).toBe('design-load');
});

it('opens the rear spacing of HS20 over a pier, and adds the lane load there', () => {
  const pier = section({ effect: 'negative-moment', at: 25 });
  const bridge = exampleBridge({}, { units: [{ spans: [25, 25], sections: [pier] }] });
  const { axleEffect, laneEffect } = decided(bridge, { vehicle: 'HS20' }).bridges[0].applied!.governing;
  // An axle at L/√3 from an end gives P·L/(6·√3), and the 32 kip axles can stand at both such points.
  expect(axleEffect).toBeGreaterThanOrEqual((2 * 32 * 25) / (6 * Math.sqrt(3)));
  expect(laneEffect).toBeCloseTo((0.2 * 25 ** 2) / 8, 6);
});

it('does not let a section beside a support stand for its span', () => {
  expect(verdict(exampleBridge({ ...STRONG, at: 0.5 }))).toEqual(['needs-review', 'rating-hole']);
});

it.each([
  [{ effect: 'negative-moment', at: 100 }, true],
  [{ effect: 'shear', at: 0 }, true],
  [{ effect: 'positive-moment', at: 90 }, false],
] as const)('doubts a relieving dead load at %j: %s', (place, doubted) => {
  const sections = [section({ ...place, dc1: -100, dc2: -500, dw: -50 })];
  const [{ warnings }] = decided(exampleBridge({}, { units: [{ spans: [100, 100], sections }] })).bridges;
  expect(warnings.some(({ code }) => code === 'relieving-dead-load')).toBe(doubted);
});
