import { exampleBridge, section } from '../../../test/support/bridges';
import { sampled, stepAcross } from '../../../test/support/brute-force';
import type { Bridge, Section } from '../bridge';
import { AASHTO_MBE } from './rules/built-in-rules';
import { rateByLoadFactor } from './load-factor-rating';
import { safePostingTons } from './posting';
import { rateBridge } from './rate-bridge';

// The worked example's section with round distribution factors, so that each expectation is one line of arithmetic.
const FACTORS = { girderSpacing: undefined, dfOneLane: 0.48, dfMultiLane: 0.6 };
const DEAD = 1.25 * (386 + 1150) + 1.5 * 270;
const rated = (changes: Partial<Section> = {}, bridge: Partial<Bridge> = {}, rules?: typeof AASHTO_MBE) =>
  rateBridge(exampleBridge({ ...FACTORS, ...changes }, bridge), rules);
const resistanceFor = (ratingFactor: number) => DEAD + ratingFactor * 1.85 * 1.33 * 0.6 * 1322;
const codes = (findings: readonly { code: string }[]) => findings.map(({ code }) => code);

it('reproduces the worked example', () => {
  const { legal, posting } = rateBridge(exampleBridge());
  expect(legal.trucks).toEqual({ SU4: expect.closeTo(0.904, 4), '3S2': expect.closeTo(0.8315, 4) });
  expect(legal.governing?.distributionFactor).toBeCloseTo(0.6193, 4);
  expect(legal.reliability?.cases.map(({ beta }) => beta)).toEqual([
    expect.closeTo(1.564, 3),
    expect.closeTo(1.687, 3),
  ]);
  expect(legal.beta).toBeCloseTo(1.564, 3);
  expect(posting).toMatchObject({ status: 'posted', singleUnitTons: 22, semiTrailerTons: 29 });
});

describe('the rating equation', () => {
  it.each([
    [0, 1.65],
    [550, 1.75],
    [3000, 1.9],
    [9000, 1.95],
  ])('takes γL at ADTT %d as %d', (adtt, loadFactor) => {
    const { legal } = rated({}, { adtt });
    expect(legal.loadFactor).toBeCloseTo(loadFactor, 12);
    expect(legal.ratingFactor).toBeCloseTo((4000 - DEAD) / (loadFactor * 1.33 * 0.6 * 1322), 10);
  });

  it('keeps the 1.2 on a one-lane bridge, which needs no multi-lane factor and has one traffic case', () => {
    const { legal } = rated({ dfMultiLane: undefined }, { lanes: 1 });
    expect(legal.ratingFactor).toBeCloseTo((4000 - DEAD) / (2.5 * 1.33 * 0.48 * 1322), 10);
    expect(legal.reliability?.cases.map((one) => one.case)).toEqual(['traffic-one-lane']);
  });

  it('multiplies φc, φs and φ with no floor, where the MBE stops at 0.85', () => {
    const poor = { conditionRating: 3, systemFactor: 0.85, phi: 0.9 };
    expect(rated(poor).legal.governing?.capacity).toBeCloseTo(0.95 * 0.85 * 0.9 * 4000, 9);
    expect(rated(poor, {}, AASHTO_MBE).legal.governing?.capacity).toBeCloseTo(0.85 * 0.9 * 4000, 9);
  });

  it('gives a relieving dead load its least factor', () => {
    expect(rated({ dc1: -100, dc2: 200, dw: -40 }).legal.governing?.factoredDeadLoad).toBeCloseTo(
      -90 + 250 - 26,
      9,
    );
  });

  it('rates HL-93 with the larger distribution factor', () => {
    const live = 0.7 * (1.33 * 1520 + 800);
    expect(rated({ dfOneLane: 0.7 }).design).toEqual({
      inventory: expect.closeTo((4000 - DEAD) / (1.75 * live), 10),
      operating: expect.closeTo((4000 - DEAD) / (1.35 * live), 10),
    });
  });

  it('lets a service limit state govern', () => {
    const { legal } = rated({ service: { limitState: 'service-ii', liveLoadCapacity: 900 } });
    expect(legal.governing?.limitState).toBe('service-ii');
    expect(legal.ratingFactor).toBeCloseTo(900 / (1.3 * 1.33 * 0.6 * 1322), 10);
  });

  it('rates two Type 3-3 with a lane load over a pier', () => {
    const beam = { spans: [120, 120] };
    const line = sampled(beam, 120, 'moment', 0.25);
    const [weights, gaps] = [
      [9, 9, 9, 12, 10.5, 10.5],
      [60, 16, 60, 64, 16],
    ];
    const axles = -stepAcross(line, [...weights, ...weights], [...gaps, 120, ...gaps]).least;
    const sections = [section({ ...FACTORS, effect: 'negative-moment', at: 120 })];
    const { legal } = rated({}, { units: [{ ...beam, sections }] });
    expect(legal.ratingFactor).toBeCloseTo(
      (4000 - DEAD) / (1.85 * 0.6 * (1.33 * axles + (0.2 * 120 ** 2) / 8)),
      4,
    );
    expect(legal.reliability?.extrapolated).toBe(true);
  });

  it('rates one Type 3-3 with a lane load only past 200 ft', () => {
    const over = (span: number) =>
      rated({}, { units: [{ spans: [span], sections: [section({ ...FACTORS, at: span / 2 })] }] });
    const axles = 0.75 * (80 * 75 - (12 * 34 + 12 * 19 + 12 * 15 + 14 * 16 + 14 * 20) / 2);
    expect(over(200).legal.laneLoads).toEqual({});
    expect(over(300).legal.ratingFactor).toBeCloseTo((4000 - DEAD) / (1.85 * 0.6 * (1.33 * axles + 2250)), 9);
  });

  it('has the HS20 load factor rating of the report’s example, 1.0 at 670 kip-ft', () => {
    const sections = [
      section({ at: 20 - 7 / 3, girderSpacing: 6, resistance: 670, dc1: 15, dc2: 149, dw: 32 }),
    ];
    expect(
      rateByLoadFactor(exampleBridge({}, { units: [{ spans: [40], sections }] }))?.operating,
    ).toBeCloseTo(1, 2);
  });
});

describe('posting', () => {
  it('caps the span at 200 ft', () => {
    expect(safePostingTons(27, 0.5, 377)).toBeCloseTo(27 * (0.5 + 0.3375 * 0.5), 12);
  });

  it.each([
    [1.001, 'open', null, null],
    [0.999, 'posted', 26, 35],
    [0.301, 'posted', 7, 9],
    [0.299, 'closed', null, null],
    [-0.5, 'closed', null, null],
  ])('at RF %d is %s', (ratingFactor, status, singleUnitTons, semiTrailerTons) => {
    expect(rated({ resistance: resistanceFor(ratingFactor) }).posting).toMatchObject({
      status,
      singleUnitTons,
      semiTrailerTons,
    });
  });

  it('closes under 3 tons, and flags a short span', () => {
    const { posting, warnings } = rated({ resistance: resistanceFor(0.32), effectiveSpan: 15 });
    expect(posting.status).toBe('closed');
    expect(codes(warnings)).toContain('short-posting-span');
  });

  it('takes the lowest sign, which need not come from the lowest rating factor', () => {
    const sections = [
      section({ ...FACTORS, resistance: resistanceFor(0.6), effectiveSpan: 200 }),
      section({ ...FACTORS, resistance: resistanceFor(0.7), effectiveSpan: 40 }),
    ];
    const { legal, posting } = rated({}, { units: [{ spans: [100], sections }] });
    expect(legal.governing?.section).toBe(0);
    expect(posting).toMatchObject({ singleUnitTons: 16, semiTrailerTons: 22, governing: { section: 1 } });
  });

  it('posts each truck by the MBE from its own rating factor', () => {
    const { legal, posting } = rated({ resistance: 3300 }, {}, AASHTO_MBE);
    const tons = (truckTons: number, name: string) =>
      Math.floor((truckTons / 0.7) * (legal.trucks[name] - 0.3));
    expect(Object.keys(legal.trucks)).toHaveLength(9);
    expect(legal.trucks.SU4).toBeCloseTo((3300 - DEAD) / (1.3 * 1.33 * 0.6 * 1216), 10);
    expect(posting.singleUnitTons).toBe(
      Math.min(tons(25, 'Type 3'), tons(27, 'SU4'), tons(31, 'SU5'), tons(34.75, 'SU6'), tons(38.75, 'SU7')),
    );
    expect(posting.semiTrailerTons).toBe(Math.min(tons(36, '3S2'), tons(40, 'Type 3-3')));
    expect(posting.emergencyTons).toBe(Math.min(tons(28.75, 'EV2'), tons(43, 'EV3')));
  });

  it('flags, and does not post, a low β with a rating factor over 1', () => {
    const { posting, warnings } = rated({ resistance: resistanceFor(1.01), dfOneLane: 0.7 });
    expect(posting.status).toBe('open');
    expect(codes(warnings)).toEqual(['low-legal-reliability']);
  });
});

it('warns of a girder spacing outside the formulas', () => {
  expect(codes(rateBridge(exampleBridge({ girderSpacing: 17 })).warnings)).toContain(
    'distribution-outside-range',
  );
});
