import type { Bridge, Section } from '../../src/engine/bridge';
import { vehicleOf } from '../../src/engine/vehicle';

/** The ten-axle, 192 kip truck of the worked example in docs/method.md. */
export const PERMIT_TRUCK = vehicleOf(
  'Ten axles',
  [12, 20, 20, 20, 18, 18, 18, 22, 22, 22],
  [15, 4.5, 4.5, 14, 4.5, 4.5, 36, 4.5, 4.5],
);

/** The worked example's midspan section. */
export function section(changes: Partial<Section> = {}): Section {
  return {
    effect: 'positive-moment',
    at: 50,
    material: 'steel',
    resistance: 4000,
    phi: 1,
    dc1: 386,
    dc2: 1150,
    dw: 270,
    conditionRating: 5,
    systemFactor: 1,
    girderSpacing: 8,
    ...changes,
  };
}

/** The worked example: a 100 ft simple span that needs posting. With a resistance of 6000 it passes everything. */
export function exampleBridge(sectionChanges: Partial<Section> = {}, changes: Partial<Bridge> = {}): Bridge {
  return {
    id: 'EXAMPLE',
    lanes: 2,
    adtt: 1000,
    status: 'open',
    notGoverning: ['shear'],
    units: [{ spans: [100], sections: [section(sectionChanges)] }],
    ...changes,
  };
}
