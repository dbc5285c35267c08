import fc from 'fast-check';
import {
  girderBridge,
  GIRDERS,
  ratedSection,
  SLAB,
  slabBridge,
  WIDE_TRAILER,
} from '../../../../test/support/refined-bridges';
import { momentDistribution, shearDistribution } from '../../capacity/distribution-factors';
import { HS20 } from '../../standard-vehicles';
import { vehicleOf } from '../../vehicle';
import { stiffnessRatio } from '../grillage/stiffness';
import { slabMoments } from '../plate/slab-moments';
import { stepped } from './grid';
import { worstAbreast } from './lateral-search';
import { refinedFactors } from './refined-factors';
import type { Crossing } from './section-shares';
import { patchesOf } from './wheel-layout';

const refine = (changes: Partial<Crossing> = {}, bridge = girderBridge()) =>
  refinedFactors(bridge, { crossSection: GIRDERS, lanes: 2, ...changes });

it.each([
  [40, 6, 24],
  [60, 8, 33],
  [100, 8, 48],
  [100, 10, 48],
])(
  'is within 12%% of the LRFD formulas for an interior girder: %d ft at %d ft',
  (span, girderSpacing, depthIn) => {
    const crossSection = {
      ...GIRDERS,
      girderSpacing,
      ratedGirders: 'interior' as const,
      girder: { ...GIRDERS.girder, depthIn },
    };
    const sections = [
      ratedSection({ at: span / 2, girderSpacing }),
      ratedSection({ effect: 'shear', at: 0, girderSpacing }),
    ];
    const refined = refine({ crossSection }, girderBridge({ units: [{ spans: [span], sections }] })).sections;
    const formulas = [
      momentDistribution(girderSpacing, span, stiffnessRatio(crossSection, span) ** 0.1),
      shearDistribution(girderSpacing),
    ];
    formulas.forEach(({ oneLane, multiLane }, i) => {
      expect(Math.abs(refined[i].oneLane / oneLane - 1)).toBeLessThan(0.12);
      expect(Math.abs(refined[i].multiLane / multiLane - 1)).toBeLessThan(0.12);
    });
  },
);

it('gives the lever rule for one axle at a support, and corrects it for skew', () => {
  const vehicle = vehicleOf('Axle', [20], []);
  const shear = (skewDegrees: number) =>
    refine({ vehicle, crossSection: { ...GIRDERS, skewDegrees } }).sections[1].members;
  // One wheel over an interior girder; and 1 and 7 ft inside the exterior one.
  expect(shear(0)[2].oneLane).toBeCloseTo((1.2 * (1 + 2 / 8)) / 2, 4);
  expect(shear(0)[0].oneLane).toBeCloseTo((1.2 * (7 / 8 + 1 / 8)) / 2, 4);
  expect(shear(30)[2].oneLane / shear(0)[2].oneLane).toBeCloseTo(
    1 + (0.2 * 0.57735) / stiffnessRatio(GIRDERS, 60) ** 0.3,
    4,
  );
});

it('spreads a dual-lane trailer, and spreads it more when it is held to the middle', () => {
  const narrow = {
    name: 'Narrow',
    axles: WIDE_TRAILER.axles.map(({ weight, spacing }) => ({ weight, spacing })),
  };
  const [usual, wide, held] = [
    { vehicle: narrow },
    { vehicle: WIDE_TRAILER },
    { vehicle: WIDE_TRAILER, line: 0 },
  ].map((one) => refine(one).sections[0]);
  expect(wide.oneLane).toBeLessThan(0.85 * usual.oneLane);
  expect(held.oneLane).toBeLessThan(wide.oneLane);
  expect(Math.abs(held.governing.oneLane.center - 18.5)).toBeLessThanOrEqual(1);
  for (const section of [usual, wide, held])
    expect(section.multiLane).toBeGreaterThanOrEqual(section.oneLane / 1.2 - 1e-12);
  expect(wide.governing.multiLane.beside).toHaveLength(1);
});

it('takes the worst of the girders that the rating stands for', () => {
  const [all, interior] = (['all', 'interior'] as const).map(
    (ratedGirders) => refine({ crossSection: { ...GIRDERS, ratedGirders } }).sections[0],
  );
  expect(all.oneLane).toBe(Math.max(...all.members.map(({ oneLane }) => oneLane)));
  expect(interior.oneLane).toBe(Math.max(...all.members.slice(1, 4).map(({ oneLane }) => oneLane)));
});

it("gives a slab the factor that reproduces the plate's edge moment, and leaves its shear alone", () => {
  const vehicle = vehicleOf('Axle', [32], []);
  const [moment] = slabBridge().units[0].sections;
  const bridge = slabBridge({
    units: [{ spans: [36], sections: [moment, { ...moment, effect: 'shear', at: 0 }] }],
  });
  const { sections, notRefined } = refine({ crossSection: SLAB, vehicle }, bridge);
  const { edge } = slabMoments({ spans: [36], slab: SLAB, lanes: 2, vehicle });
  expect(((sections[0].oneLane / 1.2) * 32 * 9) / edge.moment).toBeCloseTo(1, 3);
  expect(notRefined).toMatchObject([{ section: 1, reason: 'The plate model gives no shear.' }]);
});

it('places trucks abreast as an exhaustive search does', () => {
  const centers = stepped(0, 32, 2);
  const shares = fc.array(fc.integer({ min: -10, max: 60 }), {
    minLength: centers.length,
    maxLength: centers.length,
  });
  fc.assert(
    fc.property(shares, shares, fc.integer({ min: 1, max: 4 }), (own, traffic, lanes) => {
      const worst = (placed: number[], share: number, from: number): number =>
        Math.max(
          [1, 1, 0.85, 0.65][placed.length - 1] * share,
          ...centers.map((y, i) =>
            i >= from && placed.length < lanes && placed.every((other) => Math.abs(other - y) >= 10)
              ? worst([...placed, y], share + traffic[i], i)
              : -Infinity,
          ),
        );
      const expected = Math.max(...centers.map((y, i) => worst([y], own[i], 0)));
      expect(
        worstAbreast({ centers, shares: own }, 3, { centers, shares: traffic }, lanes, 2).factor,
      ).toBeCloseTo(expected, 9);
    }),
    { seed: 6, numRuns: 60 },
  );
});

it('lays out tires by gauge and count', () => {
  expect(patchesOf(HS20.axles[0], 10).map(({ center, width }) => [center, 12 * width])).toEqual([
    [7, 20],
    [13, 20],
  ]);
  expect(patchesOf(WIDE_TRAILER.axles[5], 0).map(({ center }) => center)).toEqual([-8, -3, 3, 8]);
  expect(patchesOf({ weight: 1, spacing: 0, tires: 2 }, 0)[0].width * 12).toBe(10);
});

it.each([
  [{ crossSection: SLAB }, 'rated as girders'],
  [{ crossSection: { ...GIRDERS, girderSpacing: 6 } }, 'rated for girders 8 ft apart'],
  [{ crossSection: { ...GIRDERS, skewDegrees: 45 } }, 'up to 30 degrees'],
  [{ vehicle: WIDE_TRAILER, line: 9 }, 'at most 7 ft'],
  [{ line: 0 }, 'Only a permit vehicle'],
  [{ vehicle: WIDE_TRAILER, crossSection: { ...GIRDERS, girderCount: 2 } }, 'the roadway is 10.0 ft'],
])('refuses what it cannot stand for: %#', (changes, message) => {
  expect(() => refine(changes)).toThrow(message);
});

it('refuses girders for a bridge that is rated by the foot of slab', () => {
  const girder = {
    kind: 'concrete',
    depthIn: 45,
    areaIn2: 560,
    inertiaIn4: 125_390,
    centroidIn: 20.3,
    concreteKsi: 6,
  } as const;
  expect(() => refine({ crossSection: { ...GIRDERS, girder } }, slabBridge())).toThrow('a foot of slab');
});
