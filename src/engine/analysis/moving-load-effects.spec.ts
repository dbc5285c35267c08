import fc from 'fast-check';
import { PERMIT_TRUCK } from '../../../test/support/bridges';
import { sampled, stepAcross, unitLoadEffects } from '../../../test/support/brute-force';
import { SU4, TYPE_3S2 } from '../standard-vehicles';
import { vehicleOf } from '../vehicle';
import { movingLoadEffects } from './moving-load-effects';

const STEP = 0.25;
const oneAxle = vehicleOf('One axle', [10], []);

describe('closed forms', () => {
  it('gives PL/4 and P for one axle on a simple span', () => {
    const { positiveMoment, negativeMoment, shear } = movingLoadEffects({ spans: [60], vehicle: oneAxle });
    expect(positiveMoment.value).toBeCloseTo(150, 8);
    expect(positiveMoment.at).toBeCloseTo(30, 3);
    expect(negativeMoment.value).toBe(0);
    expect(shear.value).toBeCloseTo(10, 10);
  });

  it('gives −PL/(6√3) over the pier of two equal spans', () => {
    const { negativeMoment } = movingLoadEffects({ spans: [50, 50], vehicle: oneAxle });
    expect(negativeMoment).toMatchObject({ value: expect.closeTo(-500 / (6 * Math.sqrt(3)), 8), at: 50 });
  });

  it('finds the absolute maximum of two equal axles, P(2L − s)²/8L, off midspan', () => {
    const { positiveMoment } = movingLoadEffects({ spans: [40], vehicle: vehicleOf('Pair', [25, 25], [8]) });
    expect(positiveMoment.value).toBeCloseTo((25 * 72 ** 2) / 320, 7);
    expect(Math.abs(positiveMoment.at - 20)).toBeCloseTo(2, 3);
  });

  it('applies impact to the axles of HL-93 and not to its lane', () => {
    const { positiveMoment } = movingLoadEffects({ spans: [100], vehicle: 'HL-93', at: 50, impact: 0.33 });
    expect(positiveMoment.value).toBeCloseTo(1.33 * 1520 + (0.64 * 100 ** 2) / 8, 8);
  });

  it('takes the tandem of HL-93 on a short span', () => {
    const { positiveMoment } = movingLoadEffects({ spans: [20], vehicle: 'HL-93', at: 10 });
    expect(positiveMoment.value).toBeCloseTo(25 * 5 + 25 * 3 + (0.64 * 400) / 8, 8);
  });
});

describe('the figures of the worked example', () => {
  it.each([
    [SU4, 1216],
    [TYPE_3S2, 1322],
    [PERMIT_TRUCK, 2371.5],
    ['HL-93' as const, 2320],
  ])('has the midspan moment of load %#', (vehicle, moment) => {
    expect(movingLoadEffects({ spans: [100], vehicle, at: 50 }).positiveMoment.value).toBeCloseTo(moment, 6);
  });

  it('has the permit truck on 80+100+80 ft', () => {
    const effects = movingLoadEffects({ spans: [80, 100, 80], vehicle: PERMIT_TRUCK });
    expect(effects.positiveMoment.value).toBeCloseTo(1371.17, 2);
    expect(effects.negativeMoment.value).toBeCloseTo(-1426.0, 2);
    expect(effects.shear.value).toBeCloseTo(115.83, 2);
  });

  it('has HS20 on 200 ft at 3322.0, where the report misprints 3303.3', () => {
    expect(movingLoadEffects({ spans: [200], vehicle: 'HS20' }).positiveMoment.value).toBeCloseTo(3322.0, 1);
  });
});

describe('against brute force', () => {
  const anyBeam = fc
    .array(fc.tuple(fc.integer({ min: 12, max: 120 }), fc.constantFrom(1, 1, 0.5, 3)), {
      minLength: 1,
      maxLength: 4,
    })
    .map((spans) => ({
      spans: spans.map(([span]) => span),
      stiffness: spans.map(([, stiffness]) => stiffness),
    }));
  const anyAxles = fc.array(fc.tuple(fc.integer({ min: 2, max: 40 }), fc.integer({ min: 8, max: 140 })), {
    minLength: 1,
    maxLength: 14,
  });
  const lengthOf = ({ spans }: { spans: number[] }) => spans.reduce((a, b) => a + b);
  const anyShare = fc.integer({ min: 1, max: 99 }).map((percent) => percent / 100);
  const truckOf = (axles: [number, number][]) => {
    const [weights, steps] = [axles.map(([weight]) => weight), axles.slice(1).map(([, steps]) => steps)];
    return {
      weights,
      steps,
      vehicle: vehicleOf(
        'Random',
        weights,
        steps.map((count) => count * STEP),
      ),
    };
  };

  it('is never under a stepped truck, and over it only by what the steps miss', () => {
    const property = fc.property(anyBeam, anyAxles, anyShare, (beam, axles, share) => {
      const { weights, steps, vehicle } = truckOf(axles);
      const at = Math.floor(share * lengthOf(beam)) + 0.5;
      const exact = movingLoadEffects({ ...beam, vehicle, at });
      const moments = stepAcross(sampled(beam, at, 'moment', STEP), weights, steps);
      // A shear line jumps at the section, so each side of the jump is stepped.
      const shears = [at - 1e-9, at + 1e-9].map((x) =>
        stepAcross(sampled(beam, x, 'shear', STEP), weights, steps),
      );
      for (const [value, stepped] of [
        [exact.positiveMoment.value, moments.most],
        [-exact.negativeMoment.value, -moments.least],
        [exact.shear.value, Math.max(...shears.flatMap(({ most, least }) => [most, -least]))],
      ]) {
        expect(value).toBeGreaterThan(stepped - 1e-5);
        expect(value).toBeLessThan(stepped * 1.001 + 1e-3);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 50 });
  });

  it('reports axle positions that give its moments, and no section beats the whole beam', () => {
    const property = fc.property(anyBeam, anyAxles, anyShare, (beam, axles, share) => {
      const { vehicle } = truckOf(axles);
      const whole = movingLoadEffects({ ...beam, vehicle });
      for (const { value, at, axles: placed } of [whole.positiveMoment, whole.negativeMoment]) {
        const effects = unitLoadEffects(beam, at);
        expect(placed.reduce((total, axle) => total + axle.weight * effects(axle.at).moment, 0)).toBeCloseTo(
          value,
          4,
        );
      }
      const one = movingLoadEffects({ ...beam, vehicle, at: share * lengthOf(beam) });
      expect(whole.positiveMoment.value).toBeGreaterThan(one.positiveMoment.value - 1e-6);
      expect(whole.negativeMoment.value).toBeLessThan(one.negativeMoment.value + 1e-6);
      expect(whole.shear.value).toBeGreaterThan(one.shear.value - 1e-6);
    });
    fc.assert(property, { seed: 3, numRuns: 30 });
  });

  it('matches HL-93 over a pier, with every rear spacing and every gap between two trucks', () => {
    const property = fc.property(
      fc.array(fc.integer({ min: 20, max: 130 }), { minLength: 2, maxLength: 3 }),
      (spans) => {
        const hogging = sampled({ spans }, spans[0], 'moment', 1).map((ordinate) => Math.max(0, -ordinate));
        const lane = 0.64 * hogging.reduce((a, b) => a + b);
        const most = (weights: number[], steps: number[]) => stepAcross(hogging, weights, steps).most;
        const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
        const oneTruck = Math.max(
          most([25, 25], [4]),
          ...range(14, 30).map((rear) => most([8, 32, 32], [14, rear])),
        );
        const twoTrucks = Math.max(
          ...range(50, 150).map((gap) => most([8, 32, 32, 8, 32, 32], [14, 14, gap, 14, 14])),
        );
        const stepped = Math.max(oneTruck + lane, 0.9 * (twoTrucks + lane));
        const { negativeMoment } = movingLoadEffects({ spans, vehicle: 'HL-93', at: spans[0] });
        expect(-negativeMoment.value / stepped).toBeCloseTo(1, 2);
      },
    );
    fc.assert(property, { seed: 4, numRuns: 5 });
  });
});

it.each([
  [{ spans: [60], at: 61 }, /61 ft is off the beam/],
  [{ spans: [60, -5] }, /A span must be/],
  [{ spans: Array(51).fill(40) }, /51 spans; the limit is 50/],
  [{ spans: [60], vehicle: vehicleOf('Pounds', [20000], []) }, /in pounds/],
])('refuses bad input %#', (request, message) => {
  expect(() => movingLoadEffects({ vehicle: SU4, ...request })).toThrow(message);
});
