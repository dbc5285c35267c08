import type { SlabCrossSection } from '../../src/engine/analysis/cross-section';
import type { SteelCrossSection } from '../../src/engine/analysis/grillage/composite-section';
import type { Bridge, Section } from '../../src/engine/bridge';
import { type Vehicle, vehicleOf } from '../../src/engine/vehicle';

export const GIRDERS: SteelCrossSection = {
  kind: 'girders',
  girderCount: 5,
  girderSpacing: 8,
  overhang: 2.5,
  curbWidth: 1.5,
  skewDegrees: 0,
  deckThicknessIn: 8,
  deckConcreteKsi: 4,
  girder: {
    kind: 'steel',
    depthIn: 33,
    webThicknessIn: 0.5,
    topFlangeWidthIn: 12,
    topFlangeThicknessIn: 0.75,
    bottomFlangeWidthIn: 12,
    bottomFlangeThicknessIn: 0.75,
    yieldKsi: 50,
  },
};

export const SLAB: SlabCrossSection = {
  kind: 'slab',
  width: 24,
  thicknessIn: 21,
  curbWidth: 0,
  skewDegrees: 0,
};

export function ratedSection(changes: Partial<Section> = {}): Section {
  const loads = { resistance: 3100, phi: 1, dc1: 55, dc2: 414, dw: 97 };
  return {
    effect: 'positive-moment',
    at: 30,
    material: 'steel',
    conditionRating: 5,
    systemFactor: 1,
    girderSpacing: 8,
    ...loads,
    ...changes,
  };
}

export function girderBridge(changes: Partial<Bridge> = {}): Bridge {
  const sections = [
    ratedSection(),
    ratedSection({ effect: 'shear', at: 0, resistance: 450, dc1: 4, dc2: 28, dw: 6 }),
  ];
  return {
    id: 'G1',
    lanes: 2,
    adtt: 1000,
    status: 'open',
    notGoverning: [],
    units: [{ spans: [60], sections }],
    ...changes,
  };
}

export function slabBridge(changes: Partial<Bridge> = {}): Bridge {
  const loads = {
    resistance: 185,
    phi: 0.9,
    dc1: 0,
    dc2: 41.1,
    dw: 5.7,
    dfOneLane: 0.0765,
    dfMultiLane: 0.095,
  };
  const section = ratedSection({
    at: 18,
    material: 'reinforced-concrete',
    girderSpacing: undefined,
    ...loads,
  });
  return girderBridge({
    id: 'S1',
    notGoverning: ['shear'],
    units: [{ spans: [36], sections: [section] }],
    ...changes,
  });
}

const narrow = vehicleOf('Dual-lane trailer', [14, 22, 22, 40, 40, 40], [15, 4.5, 30, 9, 9]);

/** A tractor of standard gauge, and a trailer 16 ft over its outer wheel lines. */
export const WIDE_TRAILER: Vehicle = {
  ...narrow,
  axles: narrow.axles.map((axle, i) => (i < 3 ? axle : { ...axle, gauge: 5, dualLaneGap: 6, tires: 8 })),
};
