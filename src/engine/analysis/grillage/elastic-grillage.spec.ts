import { GIRDERS } from '../../../../test/support/refined-bridges';
import type { Effect } from '../../bridge';
import { HS20 } from '../../standard-vehicles';
import { VehicleShares } from '../deck/vehicle-shares';
import { patchesOf } from '../deck/wheel-layout';
import { ordinateAt } from '../influence-line';
import { ElasticGrillage } from './elastic-grillage';
import { grillageStiffness } from './stiffness';

const stiffness = grillageStiffness(GIRDERS);
const point = (center: number) => [{ center, width: 1, share: 1 }];
const total = (values: readonly number[]) => values.reduce((a, b) => a + b);
const CONTINUOUS = { spans: [80, 100, 60], stiffness: [1, 1.6, 0.8] };
const SECTIONS: [Effect, number][] = [
  ['positive-moment', 33.3],
  ['negative-moment', 80],
  ['shear', 0],
  ['shear', 110],
  ['shear', 180],
  ['shear', 240],
];

describe('one girder', () => {
  const alone = { ...GIRDERS, girderCount: 1 };

  it('gives PL/4 on a simple span, and 3PL/32 over the pier of two', () => {
    const moments = (spans: number[]) =>
      new ElasticGrillage({ spans }, alone, stiffness, [])
        .momentField([{ at: 30, weight: 10, patches: point(2.5) }])
        .moments.flat();
    expect(Math.max(...moments([60]))).toBeCloseTo(150, 6);
    expect(Math.min(...moments([60, 60])) / -56.25).toBeCloseTo(1, 2);
  });
});

describe.each([1, 5])('the sum of %i girders', (girderCount) => {
  const grillage = new ElasticGrillage(
    CONTINUOUS,
    { ...GIRDERS, girderCount },
    stiffness,
    SECTIONS.map(([, at]) => at),
  );

  it.each(SECTIONS)("follows the continuous beam's influence line for %s at %d ft", (effect, at) => {
    for (const { stations, beamLine, effectsOf } of grillage.influences(effect, at)) {
      const effects = effectsOf(patchesOf(HS20.axles[0], 4.7));
      const expected = stations.map((x) => ordinateAt(beamLine, x));
      const peak = Math.max(...expected.map(Math.abs));
      stations.forEach((x, i) => {
        if (x >= 0 && x <= 240)
          expect(Math.abs(total([...effects[i]]) - expected[i])).toBeLessThan(0.003 * peak);
      });
    }
  });
});

it.each([0, 5, -13, 17])(
  "gives Courbon's shares under a rigid deck, with the load %d ft off center",
  (offset) => {
    const rigid = { girderBending: 1e6, deckBending: 1e11, twisting: 0 };
    const field = new ElasticGrillage({ spans: [60] }, GIRDERS, rigid, []).momentField([
      { at: 30, weight: 1, patches: point(18.5 + offset) },
    ]);
    const arms = [-16, -8, 0, 8, 16];
    field.moments[field.along.indexOf(30)].forEach((moment, i) =>
      expect(moment / 15).toBeCloseTo(1 / 5 + (offset * arms[i]) / total(arms.map((arm) => arm * arm)), 3),
    );
  },
);

it('gives the same moment by reciprocity as by a direct solve', () => {
  const grillage = new ElasticGrillage({ spans: [60] }, GIRDERS, stiffness, [25]);
  const { shares, axles } = new VehicleShares(grillage.influences('positive-moment', 25), 25, [1], HS20).at(
    11.3,
  );
  const field = grillage.momentField(
    axles[1].map((axle) => ({ ...axle, patches: patchesOf(HS20.axles[0], 11.3) })),
  );
  // 32 kip at 25 and 39 ft and 8 kip at 11 ft.
  const beamMoment = (32 * 25 * 35 + 32 * 25 * 21 + 8 * 11 * 35) / 60;
  expect(field.moments[field.along.indexOf(25)][1] / beamMoment).toBeCloseTo(shares[1], 4);
});

it.each(SECTIONS.slice(0, 3))('moves under 1%% for %s when made twice as fine', (effect, at) => {
  const [usual, fine] = [1, 2].map((fineness) => {
    const influences = new ElasticGrillage(CONTINUOUS, GIRDERS, stiffness, [at], fineness).influences(
      effect,
      at,
    );
    return Math.max(
      ...new VehicleShares(influences, at, [effect === 'negative-moment' ? -1 : 1], HS20).at(13.5).shares,
    );
  });
  expect(Math.abs(usual / fine - 1)).toBeLessThan(0.01);
});
