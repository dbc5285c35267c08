import type { Effect, Material, ServiceCapacity } from '../bridge';

/** A place along a span. */
export interface Station {
  span: number;
  /** From the nearer support. */
  fromSupport: number;
}

/** What dead loads add to the rated effect, by the stage at which they arrive. */
export interface StagedDeadLoads {
  beforeDeckHardens: number;
  laterComponents: number;
  wearingSurface: number;
}

/** A nominal resistance, or why the formulas give none. */
export type Resistance = { nominal: number; phi: number } | { notCovered: string; phi: number };

/** A step of the calculation, for checking by hand. */
export interface Quantity {
  label: string;
  value: number;
  unit: string;
}

/** One girder with its share of the deck, or a foot of slab. */
export interface Member {
  material: Material;
  /** Where shear is checked, from each support. */
  shearDistances(span: number): number[];
  quantities: readonly Quantity[];
  resistance(effect: Effect, station: Station, deadLoads: StagedDeadLoads): Resistance;
  service?(effect: Effect, station: Station, deadLoads: StagedDeadLoads): ServiceCapacity | undefined;
}

/** At the strength limit state: what comes before the deck hardens, and what comes after. */
export function factored({
  beforeDeckHardens,
  laterComponents,
  wearingSurface,
}: StagedDeadLoads): [early: number, late: number] {
  return [1.25 * beforeDeckHardens, 1.25 * laterComponents + 1.5 * wearingSurface];
}
