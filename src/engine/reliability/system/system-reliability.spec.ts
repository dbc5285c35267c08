import {
  girderBridge,
  GIRDERS,
  ratedSection,
  SLAB,
  WIDE_TRAILER,
} from '../../../../test/support/refined-bridges';
import { normalQuantile } from '../normal';
import { Random } from '../random';
import { lognormal, normal } from '../random-variable';
import { girderBridgeFromRating } from './girder-bridge';
import { loadDeflection } from './load-deflection';
import { nominalCurves } from './loaded-bridge';
import { fitResistance } from './resistance-fit';
import { SystemCase } from './system-case';
import { systemReliability } from './system-reliability';
import { CURB_DISTANCES } from './traffic-model';
import { typicalBridge } from './typical-bridge';

const total = (values: readonly number[]) => values.reduce((a, b) => a + b);
const bridge = typicalBridge({ span: 10 / 0.3048, girderSpacing: 8, girderCount: 4, lanes: 2 }, 0.5);
const result = systemReliability(bridge, { samples: 80 });

it('weights curb distances to a mean of 0.91 m and a COV of 0.33', () => {
  const moment = (power: number) =>
    total(CURB_DISTANCES.map(({ distance, weight }) => weight * (0.3048 * distance) ** power));
  expect(moment(1)).toBeCloseTo(0.91, 5);
  expect(Math.sqrt(moment(2) / moment(1) ** 2 - 1)).toBeCloseTo(0.33, 4);
});

it('recovers the statistics of a known lognormal', () => {
  const random = new Random(1);
  const samples = Array.from({ length: 30 }, () => [random.normal(), random.normal()]).map((deviates) => ({
    deviates,
    resistance: 2 * Math.exp(0.03 * deviates[0] + 0.04 * deviates[1]),
  }));
  expect(fitResistance(samples).bias).toBeCloseTo(2 * Math.exp(0.05 ** 2 / 2), 9);
  expect(fitResistance(samples).cov).toBeCloseTo(Math.sqrt(Math.expm1(0.05 ** 2)), 9);
});

it.each(['uncorrelated', 'correlated'] as const)(
  'agrees with counting failures directly, for %s girders',
  (correlation) => {
    const system = new SystemCase(bridge, { lanes: 2, ...CURB_DISTANCES[2] }, bridge.span / 100);
    const { girder, deck } = nominalCurves(bridge);
    const random = new Random(7);
    const strength = lognormal('', 1.12, 0.1);
    const dead = [
      normal('', 1.03 * bridge.dc1, 0.08),
      normal('', 1.05 * bridge.dc2, 0.1),
      normal('', bridge.dw, 0.25),
    ];
    // The tandem and lane load at their worst section.
    const hl93 = (25 * (bridge.span - 2) ** 2) / (2 * bridge.span) + 0.08 * (bridge.span ** 2 - 2.8);
    const [bridges, trucks] = [600, 100];
    let failures = 0;
    for (let i = 0; i < bridges; i++) {
      const common = random.sample(strength);
      const girders = system.meanStrengths.map(() =>
        girder.scaled(correlation === 'correlated' ? common : random.sample(strength)),
      );
      const capacity = system.capacity({
        girders,
        deck,
        deadMoment: total(dead.map((one) => random.sample(one))),
      });
      for (let j = 0; j < trucks; j++) {
        if (hl93 * 1.2 * (1 + 0.14 * random.normal()) * (1.1 + 0.08 * random.normal()) > capacity) failures++;
      }
    }
    const { beta } = result.loadings[1][correlation].positions[2];
    expect(Math.abs(beta + normalQuantile(failures / bridges / trucks))).toBeLessThan(0.1);
  },
);

it('repeats with its seed, and moves with another by about its standard error', () => {
  const again = (seed: number) =>
    systemReliability(bridge, { samples: 80, seed, sensitivities: false }).uncorrelated.beta;
  expect(again(result.settings.seed)).toBe(result.uncorrelated.beta);
  expect(Math.abs(again(5) - result.uncorrelated.beta)).toBeLessThan(5 * result.uncorrelated.standardError);
  expect(result.uncorrelated.standardError).toBeLessThan(0.02);
});

it('has sensitivity curves that start at the result and fall', () => {
  expect(result.sensitivities.map(({ key }) => key)).toEqual(['fy', 'Z', 'fc', 'b', 'h', 'D', 'L', 'I']);
  for (const { points } of result.sensitivities) {
    expect(points[0].system).toBeCloseTo(result.uncorrelated.beta, 9);
    expect(points[0].girder).toBeCloseTo(0.5, 5);
    points.slice(1).forEach((point, i) => {
      expect(point.system).toBeLessThan(points[i].system);
      expect(point.girder).toBeLessThan(points[i].girder);
    });
  }
});

describe('a rated bridge', () => {
  const rated = girderBridgeFromRating(girderBridge(), 0, GIRDERS);

  it("rises to the deflection limit, and stays under the sum of its girders' strengths", () => {
    const { curves, deflectionLimit } = loadDeflection(rated, 100);
    expect(deflectionLimit).toBe(0.6);
    for (const { points, multiple } of curves) {
      points
        .slice(1)
        .forEach(({ grossWeight }, i) => expect(grossWeight).toBeGreaterThan(points[i].grossWeight));
      // HS20 gives 806.5 kip-ft on 60 ft.
      expect(multiple * 806.5).toBeGreaterThan(3100 - 566);
      expect(multiple * 806.5).toBeLessThan(5 * (3100 - 566));
    }
    expect(curves[0].capacity).toBeLessThan(curves[1].capacity);
    expect(loadDeflection(rated, 200).curves[0].capacity / curves[0].points[10].grossWeight).toBeCloseTo(
      1,
      2,
    );
  });

  it('takes a permit vehicle on its line', () => {
    const { position, center } = loadDeflection(rated, 100, WIDE_TRAILER, 2).curves[2];
    expect(position).toBe('line');
    expect(Math.abs(center - 20.5)).toBeLessThanOrEqual(1);
  });

  it.each([
    [girderBridge({ units: [{ spans: [60, 60], sections: [ratedSection()] }] }), GIRDERS, 'simple spans'],
    [girderBridge(), SLAB, 'composite steel'],
    [
      girderBridge({ units: [{ spans: [60], sections: [ratedSection({ at: 6 })] }] }),
      GIRDERS,
      'near midspan',
    ],
  ])('is refused outside the model: %#', (one, section, message) => {
    expect(() => girderBridgeFromRating(one, 0, section)).toThrow(message);
  });
});
