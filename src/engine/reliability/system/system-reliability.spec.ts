import {
  girderBridge,
  GIRDERS,
  ratedSection,
  SLAB,
  WIDE_TRAILER,
} from '../../../../test/support/refined-bridges';
import { evenly } from '../../analysis/deck/grid';
import { maximumEffect } from '../../analysis/envelope';
import { HL93_LOAD } from '../../analysis/live-load';
import { normalCdf, normalPdf, normalQuantile } from '../normal';
import { Random } from '../random';
import { girderBridgeFromRating } from './girder-bridge';
import { loadDeflection } from './load-deflection';
import { nominalCurves } from './loaded-bridge';
import { fitResistance } from './resistance-fit';
import { simulatePosition, SYSTEM_DEFAULTS } from './simulate-position';
import { SystemCase } from './system-case';
import { systemReliability } from './system-reliability';
import { CURB_DISTANCES, trafficForm } from './traffic-model';
import { typicalBridge } from './typical-bridge';

const total = (values: readonly number[]) => values.reduce((a, b) => a + b);
const bridge = typicalBridge({ span: 10 / 0.3048, girderSpacing: 8, girderCount: 3, lanes: 1 }, 0.5);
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
  expect(fitResistance(samples).strength.bias).toBeCloseTo(2 * Math.exp(0.05 ** 2 / 2), 9);
  expect(fitResistance(samples).strength.cov).toBeCloseTo(Math.sqrt(Math.expm1(0.05 ** 2)), 9);
});

describe.each([1, 4])('with a girder β of %d', (girderBeta) => {
  const sized = typicalBridge({ span: 10 / 0.3048, girderSpacing: 8, girderCount: 3, lanes: 2 }, girderBeta);
  const position = { lanes: 2, ...CURB_DISTANCES[2] } as const;
  const settings = { ...SYSTEM_DEFAULTS, samples: 80, sensitivities: false };
  const simulated = simulatePosition({ bridge: sized, settings, position });

  it.each(['uncorrelated', 'correlated'] as const)(
    'agrees with sampling failures of the grillage itself, for %s girders',
    (correlation) => {
      const { share, samples } = simulated[correlation];
      const { beta } = trafficForm(sized)(2, fitResistance(samples).strength, share);
      const system = new SystemCase(sized, position, sized.span / 100);
      const curves = nominalCurves(sized);
      const random = new Random(7);
      const meanDead = 1.03 * sized.dc1 + 1.05 * sized.dc2 + sized.dw;
      const deadDeviation = Math.hypot(0.08 * 1.03 * sized.dc1, 0.1 * 1.05 * sized.dc2, 0.25 * sized.dw);
      const truck = 1.2 * maximumEffect({ spans: [sized.span] }, 'positive-moment', HL93_LOAD);
      // Importance sampling is unbiased about any center. The truck and its impact are integrated out.
      const centers = [
        0.1 * beta,
        ...samples[0].deviates.map(
          (_, i) => total(samples.map(({ deviates }) => deviates[i])) / samples.length,
        ),
      ];
      const exceeds = (capacity: number) =>
        total(
          evenly(-6, 6, 48).map(
            (u) => 0.25 * normalPdf(u) * normalCdf((1 - capacity / (truck * (1.1 + 0.08 * u))) / 0.14),
          ),
        );
      const weighted = Array.from({ length: 400 }, () => {
        const [dead, ...deviates] = centers.map((center) => center + random.normal());
        const weight = Math.exp(total([dead, ...deviates].map((u, i) => centers[i] * (centers[i] / 2 - u))));
        return (
          weight * exceeds(system.capacity(system.stateOf(curves, deviates, meanDead + dead * deadDeviation)))
        );
      });
      expect(Math.abs(beta + normalQuantile(total(weighted) / weighted.length))).toBeLessThan(0.1);
    },
  );
});

it('warns when the girders are still elastic at the deflection limit', () => {
  const strong = typicalBridge({ span: 40, girderSpacing: 8, girderCount: 2, lanes: 1 }, 6);
  const flexible = { ...strong, resistance: 2 * strong.resistance };
  const { warnings, uncorrelated } = systemReliability(flexible, {
    samples: 40,
    sensitivities: false,
    deflectionRatio: 300,
  });
  expect(warnings.join(' ')).toMatch(/200% of the cross-section's plastic moment.*hardly yielded/);
  expect(Number.isFinite(uncorrelated.beta)).toBe(true);
});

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
