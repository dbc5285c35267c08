import type { Effect, Material, ServiceCapacity } from '../bridge';

/** A place along a span. */
export interface Station {
  span: number;
  /** From the nearer support. */
  fromSupport: number;
}

/** Dead load moments that add to the rated effect, by the section that carries them. Kip-ft. */
export interface StagedMoments {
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
  resistance(effect: Effect, station: Station, moments: StagedMoments): Resistance;
  service?(effect: Effect, station: Station, moments: StagedMoments): ServiceCapacity | undefined;
}

export const INCHES_PER_FT = 12;
