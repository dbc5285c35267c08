import { tallyOf } from '../../../test/support/traffic';
import { InputError } from '../input-error';
import { normalCdf, normalQuantile } from '../reliability/normal';
import { Random } from '../reliability/random';
import { EULER_GAMMA } from '../reliability/random-variable';
import { SU4, TYPE_3S2 } from '../standard-vehicles';
import { fitGumbel } from './gumbel';
import { selfConvolution } from './histogram';
import { heavyTrucksOf } from './methods/moses';
import { projectTraffic } from './project-traffic';
import { type StudyRequest, studyOptionsOf } from './study-options';
import type { TruckType } from './synthetic-traffic';
import { mergeTallies } from './tally';

/** Of one kip of 3S2 on 100 ft, over HL-93. */
const PER_KIP = 1322 / 72 / 2320;
const semis = (mean: number, deviation: number): TruckType[] => [
  { shape: TYPE_3S2, share: 1, weigh: (random) => mean + deviation * random.normal() },
];
const gumbelDraw = (random: Random, location: number, scale: number) =>
  location - scale * Math.log(-Math.log(random.uniform()));

/** The exact mean of the largest of n standard normal values, by quadrature. */
function meanLargest(n: number): number {
  let mean = 0;
  for (let u = 0.0005; u < 9; u += 0.001) mean += 0.001 * (1 - Math.exp(n * Math.log1p(-normalCdf(-u))));
  return mean;
}

function study(trucks: number, types: TruckType[], request: StudyRequest, seed = 1) {
  const options = studyOptionsOf({ simulatedDays: 30, resamples: 60, ...request });
  return projectTraffic('Test', tallyOf({ trucks, adtt: options.adtt, seed, types }, options), options);
}

const expectWithin = (value: number, expected: number, share: number) =>
  expect(Math.abs(value / expected - 1)).toBeLessThan(share);

describe('normal traffic with a known maximum', () => {
  const result = study(150_000, semis(75, 9), { spans: [100], adtt: 2000 });
  const [site] = result.sites;
  const trucks = 2000 * 365 * 5;

  it('comes back by the New York method in one lane, in two, and beside a permit', () => {
    const chance = site.sideBySideUsed.probability;
    expectWithin(result.oneLane.mean, PER_KIP * (75 + 9 * meanLargest(trucks)), 0.015);
    expectWithin(result.twoLanes.mean, PER_KIP * (150 + 9 * Math.SQRT2 * meanLargest(trucks * chance)), 0.01);
    expectWithin(
      result.newYork[0].besidePermit.mean,
      PER_KIP * (75 + 9 * meanLargest(182_500 * chance)),
      0.015,
    );
  });

  it("comes back by Park's method", () => {
    expectWithin(site.park[0].designLife.value, PER_KIP * (75 - 9 * normalQuantile(1 / (15 * trucks))), 0.02);
  });

  it('has the side-by-side probability of Poisson arrivals', () => {
    // Each pair counts once: a truck of the other lane came within the 60 ft before, at 88 ft/s.
    expect(site.sideBySideUsed.source).toBe('measured');
    expectWithin(site.sideBySide.measured ?? NaN, 2 * 0.8 * 0.2 * (2000 / 86_400) * (60 / 88), 0.1);
  });

  it('gives Moses the heaviest fifth of a normal distribution', () => {
    expectWithin(site.heavyTrucks.meanKip, 75 + 1.3998 * 9, 0.003);
    expectWithin(site.heavyTrucks.deviationKip, 0.4676 * 9, 0.02);
    expect(heavyTrucksOf([8, 0, 2])).toEqual({ meanKip: 1.25, deviationKip: 0 });
  });
});

it("gives back the known maximum of Gumbel traffic by Missouri's method", () => {
  const types = [{ shape: SU4, share: 1, weigh: (random: Random) => gumbelDraw(random, 50, 3) }];
  const [{ oneLane }] = study(200_000, types, { spans: [40], adtt: 500, simulatedDays: 600 }).missouri;
  // Gaps of 51 ft keep a second truck of the lane off the span. SU4 gives 406 kip-ft, and HL-93 578.
  const known = (406 / 54 / 578) * (50 + 3 * (Math.log(500 * 365 * 75) + EULER_GAMMA));
  expectWithin(oneLane.designLife.mean, known, 0.035);
  expectWithin(oneLane.daily.scale, (3 * 406) / 54 / 578, 0.1);
});

it('covers the true value with about 95% of its bootstrap intervals', () => {
  const root = Math.sqrt(2 * Math.log(9_125_000));
  const deviates = root - (Math.log(root ** 2 / 2) + Math.log(4 * Math.PI) - 2 * EULER_GAMMA) / (2 * root);
  const known = PER_KIP * (75 + 9 * deviates);
  const covered = Array.from(
    { length: 40 },
    (_, seed) => study(4000, semis(75, 9), { spans: [100], resamples: 100 }, seed).oneLane.interval,
  ).filter(({ low, high }) => low <= known && known <= high && high - low < 0.2 * known);
  expect(covered.length).toBeGreaterThanOrEqual(34);
});

it('averages several sites, measures their spread, and leaves out one with too few trucks', () => {
  const options = studyOptionsOf({ spans: [100], resamples: 40 });
  const site = (scale: number, trucks = 5000) =>
    tallyOf({ trucks, adtt: 5000, seed: 1, types: semis(75 * scale, 6 * scale) }, options, `Site ${scale}`);
  const result = projectTraffic(
    'State',
    [site(0.9), site(1), site(1.1), site(1.2, 300)].reduce(mergeTallies),
    options,
  );
  expectWithin(result.oneLane.mean, result.sites[1].newYork[0].oneLane.mean, 0.003);
  expectWithin(result.oneLane.siteCov ?? NaN, 0.1, 0.03);
  expect(result.warnings).toEqual([expect.stringContaining('Site 1.2 is left out')]);
  expect(result.siteModel.points[0].siteCov).toBe(result.oneLane.siteCov);
});

it("keeps the report's site-to-site spread for one site, and repeats itself for a seed", () => {
  const request = { spans: [60], adtt: 200, seed: 7 };
  const result = study(2000, semis(70, 8), request);
  expect(result.siteModel.points[0]).toMatchObject({ loading: 'one-lane', siteCov: 0.12 });
  // Table 2.12, a ninth of the way from an ADTT of 100 to 1000.
  const atForty = result.siteModel.points.find(({ span }) => span === 40);
  expect((atForty?.mean ?? NaN) / result.oneLane.mean).toBeCloseTo((1.89 + 0.2 / 9) / (1.72 + 0.18 / 9), 6);
  expect(result.sites[0].sideBySideUsed).toEqual({ source: 'table', probability: 0.005 + 0.0075 / 9 });
  expect(study(2000, semis(70, 8), request)).toEqual(result);
  expect(study(2000, semis(70, 8), { ...request, seed: 8 }).missouri).not.toEqual(result.missouri);
});

it('gives a message and no number for too few records', () => {
  expect(() => study(999, semis(70, 3), {})).toThrow(InputError);
  expect(study(1000, semis(70, 3), { spans: [100] })).toMatchObject({
    missouri: [],
    missouriUnavailable: expect.stringContaining('it takes 25000 trucks'),
  });
});

it('gives identical trucks their own effect as the maximum', () => {
  const { oneLane, twoLanes } = study(1000, semis(72, 0), { spans: [100] });
  expect([oneLane.mean, twoLanes.mean / 2, oneLane.cov]).toEqual([
    expect.closeTo(72 * PER_KIP, 2),
    expect.closeTo(72 * PER_KIP, 2),
    0,
  ]);
});

it('convolves as two dice add', () => {
  expect(selfConvolution([1, 1, 1, 1, 1, 1])).toEqual([1, 2, 3, 4, 5, 6, 5, 4, 3, 2, 1]);
});

it('fits a Gumbel distribution at the peak of its likelihood', () => {
  const random = new Random(3);
  const values = Array.from({ length: 200 }, () => gumbelDraw(random, 1500, 40));
  const likelihood = (location: number, scale: number) =>
    values.reduce(
      (total, x) => total - Math.log(scale) - (x - location) / scale - Math.exp((location - x) / scale),
      0,
    );
  const { location, scale } = fitGumbel(values);
  for (const [du, da] of [
    [0.01, 0],
    [-0.01, 0],
    [0, 0.01],
    [0, -0.01],
  ]) {
    expect(likelihood(location + du, scale + da)).toBeLessThan(likelihood(location, scale));
  }
});
