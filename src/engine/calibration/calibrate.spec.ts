import { exampleBridge } from '../../../test/support/bridges';
import { tallyOf } from '../../../test/support/traffic';
import { InputError } from '../input-error';
import { AASHTO_MBE, NYS_LRFR } from '../rating/rules/built-in-rules';
import { rateLegal } from '../rating/legal-rating';
import { importanceSampling } from '../reliability/monte-carlo';
import { projectTraffic } from '../traffic/project-traffic';
import { studyOptionsOf } from '../traffic/study-options';
import { calibrate, type CalibrationResult, type CalibrationSources } from './calibrate';
import type { CalibrationKind, CalibrationRequest } from './calibration-request';
import { costSaved } from './cost-saved';
import { betaAtPostedWeight } from './posted-beta';
import { representativeSample } from './representative-sample';
import { PARK_GIRDER, tGirderBeta } from './site-factor';
import { solveFactor } from './solve-factor';
import { factoredMoment, requiredSteel, tGirder, tGirderLimitState } from './t-girder';

function run<Kind extends CalibrationKind>(
  request: CalibrationRequest & { kind: Kind },
  sources?: CalibrationSources,
) {
  return calibrate(request, sources) as CalibrationResult & { kind: Kind };
}

describe('the solver', () => {
  const betasAt = (factor: number) => [Math.log(factor), 3 * Math.log(factor)];
  const range = { name: 'factor', boldest: 1, safest: 20 };

  it('meets the mean, or the least β where that asks more', () => {
    expect(solveFactor(betasAt, { mean: 2 }, range)).toMatchObject({
      factor: expect.closeTo(Math.E, 6),
      governedBy: 'mean',
    });
    expect(solveFactor(betasAt, { mean: 2, least: 1.5 }, range)).toMatchObject({
      factor: expect.closeTo(Math.exp(1.5), 6),
      governedBy: 'least',
    });
  });

  it('searches downward, stops at a bound that already passes, and refuses what it cannot reach', () => {
    expect(
      solveFactor((kip) => [100 / kip], { mean: 2 }, { name: 'weight', boldest: 80, safest: 6 }).factor,
    ).toBeCloseTo(50, 5);
    expect(solveFactor(betasAt, { mean: -1 }, range)).toMatchObject({ factor: 1, governedBy: 'range' });
    expect(() => solveFactor(betasAt, { mean: 9 }, range)).toThrow(InputError);
    expect(() => solveFactor(() => [NaN], { mean: 2 }, range)).toThrow(RangeError);
  });
});

describe('on the reference bridges', () => {
  // Each is interpolated between the two rows of Tables 3.2 to 3.4 that bracket β = 2.
  it.each([
    ['two-lanes', 5000, 1.825],
    ['two-lanes', 100, 1.35],
    ['one-lane', 1000, 2.463],
    ['one-lane-of-two', 5000, 1.9],
  ] as const)('finds the legal factor for %s at an ADTT of %d', (loading, adtt, printed) => {
    const { loadFactor, beta } = run({ kind: 'legal', loading, adtt });
    expect(Math.abs(loadFactor - printed)).toBeLessThan(0.015);
    expect(beta.mean).toBeCloseTo(2, 6);
  });

  it('gives back 1.10 for the mean β that the report prints at it, in each permit case', () => {
    for (const [permitCase, targetBeta] of [
      ['I', 2.84],
      ['II', 3.09],
      ['III', 2.59],
    ] as const) {
      expect(Math.abs(run({ kind: 'permit', case: permitCase, targetBeta }).loadFactor - 1.1)).toBeLessThan(
        0.025,
      );
    }
  });

  it("finds that the report's 0.95 is more than enough for deteriorated members", () => {
    const { conditionFactor, beta, soundBeta } = run({ kind: 'condition' });
    expect(conditionFactor).toBeGreaterThan(0.95);
    expect(beta.mean - soundBeta.mean).toBeCloseTo(0.12, 5);
  });

  it("comes within 0.05 of the report's legal factors, and keeps its floor under permits", () => {
    const [legal, oneLane, ...permits] = run({ kind: 'rules' }).factors;
    for (const { factor, inForce } of [...legal.byAdtt, ...oneLane.byAdtt])
      expect(Math.abs(factor - inForce)).toBeLessThan(0.051);
    expect(Math.min(...permits.flatMap(({ byAdtt }) => byAdtt.map(({ factor }) => factor)))).toBe(1.1);
  });

  it('leaves alone the factors that its cases do not cover', () => {
    expect(run({ kind: 'rules' }, { rules: AASHTO_MBE }).factors.map(({ key }) => key)).toEqual([
      'legal',
      'single-trip',
    ]);
  });
});

describe("on an agency's bridges", () => {
  it('finds the factor at which the rating itself reports the target β', () => {
    const { loadFactor } = run(
      { kind: 'legal', loading: 'one-lane-of-two', adtt: 1000 },
      { bridges: [exampleBridge()] },
    );
    // The worked example's dead loads, distribution factor and 3S2 moment, at a rating factor of 1.
    const resistance = 1.25 * 1536 + 1.5 * 270 + loadFactor * 1.33 * 0.6193 * 1322;
    expect(rateLegal(exampleBridge({ resistance }), NYS_LRFR).legal.beta).toBeCloseTo(2, 2);
  });

  it('refuses a set that the loading does not fit', () => {
    expect(() => run({ kind: 'legal' }, { bridges: [exampleBridge({}, { lanes: 1 })] })).toThrow(
      'two lanes or more',
    );
    expect(() => run({ kind: 'legal' }, { bridges: [] })).toThrow(InputError);
  });

  it('samples 15 of each type, starting from the middle', () => {
    const bridges = Array.from({ length: 82 }, (_, i) => {
      const span = 100 * 1.03 ** (Math.floor(i / 2) - 20);
      const { units, ...bridge } = exampleBridge({ material: i % 2 ? 'steel' : 'prestressed-concrete' });
      return { ...bridge, id: String(i), units: [{ ...units[0], spans: [span] }] };
    });
    const sample = representativeSample(bridges);
    expect(new Set(sample).size).toBe(30);
    expect(sample[0].units[0].spans).toEqual([100]);
    // The logarithms step evenly, so one deviation is 12 steps, and the axial points are 17 from the middle.
    expect(sample.slice(13, 15).map(({ id }) => Number(id) / 2 - 20)).toEqual([17, -17]);
  });
});

describe('β at a posted weight', () => {
  it("is the unposted β at the trucks' legal weights, and rises under a sign", () => {
    const open = betaAtPostedWeight(exampleBridge(), { singleUnitTons: 27, semiTrailerTons: 40 });
    expect(open?.beta).toBeCloseTo(1.564, 2);
    expect(
      betaAtPostedWeight(exampleBridge(), { singleUnitTons: 22, semiTrailerTons: 29 })?.beta,
    ).toBeGreaterThan(2);
    expect(
      betaAtPostedWeight(exampleBridge({}, { units: [] }), { singleUnitTons: 3, semiTrailerTons: 3 }),
    ).toBeNull();
  });
});

describe("from a site's traffic", () => {
  const options = studyOptionsOf({ spans: [40, 100, 200], adtt: 500, simulatedDays: 30, resamples: 40 });
  const tally = tallyOf({ trucks: 8000, adtt: 500, seed: 1 }, options);
  const sources = {
    traffic: { ...projectTraffic('Test', tally, options), name: 'Test', synthetic: true },
    pool: tally.pool,
  };

  it('scales the legal factor with the maximum load', () => {
    const ratio =
      sources.traffic.comparison[1].newYork.oneLane.mean / sources.traffic.comparison[1].published.oneLane;
    const factorFor = (chosen?: CalibrationSources) =>
      run({ kind: 'legal', loading: 'one-lane', adtt: 500 }, { ...chosen, bridges: [exampleBridge()] })
        .loadFactor;
    expect(Math.abs(factorFor(sources) / factorFor() - ratio)).toBeLessThan(0.03);
    expect(() => run({ kind: 'legal', site: 'Elsewhere' }, sources)).toThrow('no site "Elsewhere"');
  });

  it("finds Missouri's α at the volumes that the records can support", () => {
    const { byAdtt, leftOut } = run({ kind: 'missouri' }, sources);
    expect(byAdtt.map(({ adtt }) => adtt)).toEqual([1000]);
    expect(leftOut).toHaveLength(2);
    for (const { alpha, beta, specifiedBeta, members } of byAdtt[0].byEffect) {
      expect(beta.mean).toBeCloseTo(3.5, 5);
      expect(specifiedBeta.mean > 3.5).toBe(alpha < 1);
      expect(byAdtt[0].alpha).toBeGreaterThanOrEqual(alpha);
      expect(members).toHaveLength(25);
    }
    expect(() => run({ kind: 'missouri' })).toThrow(InputError);
  });

  it("finds Park's factor, at about 1.3 times the site's highest ratio as in his Tables 4.8 and 4.9", () => {
    const [{ loadFactor, ratios, beta }] = run({ kind: 'park' }, sources).sites;
    expect(loadFactor / Math.max(...ratios)).toBeCloseTo(1.3, 1);
    expect(beta.min).toBeCloseTo(3.5, 5);
  });
});

it("reads the cost saved from Kwon's Table 5.5", () => {
  expect(costSaved(0.65)[1]).toMatchObject({ least: expect.closeTo(0.07), most: expect.closeTo(0.17) });
  expect(costSaved(0.85)[0]).toMatchObject({ least: expect.closeTo(0.02), most: expect.closeTo(0.05) });
  expect(costSaved(1.3).map(({ most }) => most)).toEqual([0, 0, 0]);
});

it('agrees with Monte Carlo on the nonlinear T-girder, which needs 77.19 cm² at 18 m', () => {
  expect(1e4 * requiredSteel({ flange: 2.25, depth: 1.205 }, 3268.29)).toBeCloseTo(77.19, 1);
  const shape = { ...PARK_GIRDER, spanM: 12 };
  const girder = tGirder(shape);
  const state = tGirderLimitState(girder, requiredSteel(girder, factoredMoment(girder, 2.75)), 2.15);
  expect(
    Math.abs(tGirderBeta(shape, 2.75, 2.15) - importanceSampling(state, { seed: 1, samples: 20_000 }).beta),
  ).toBeLessThan(0.05);
});
