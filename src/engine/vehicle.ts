/** One axle, in kip and ft. */
export interface Axle {
  weight: number;
  /** Distance from the axle before; 0 for the first. */
  spacing: number;
  /** Distance between the centers of its two wheel lines; 6 ft when absent. */
  gauge?: number;
  tires?: number;
  /** On a dual-lane trailer, two such axles stand side by side with this between their inner wheel lines. */
  dualLaneGap?: number;
}

export interface Vehicle {
  name: string;
  axles: readonly Axle[];
}

export const KIP_PER_TON = 2;
export const STANDARD_GAUGE_FT = 6;
/** Admits the 1.8 m gauge of the SI specifications. */
const GAUGE_TOLERANCE_FT = 0.1;

/** A vehicle from its axle weights and the spacings between them. */
export function vehicleOf(name: string, weights: readonly number[], spacings: readonly number[]): Vehicle {
  return { name, axles: weights.map((weight, i) => ({ weight, spacing: i === 0 ? 0 : spacings[i - 1] })) };
}

export function grossWeight(vehicle: Vehicle): number {
  return vehicle.axles.reduce((sum, axle) => sum + axle.weight, 0);
}

/** Each axle's distance behind the first. */
export function axleOffsets(vehicle: Vehicle): number[] {
  let offset = 0;
  return vehicle.axles.map((axle, i) => (offset += i === 0 ? 0 : axle.spacing));
}

export function wheelbase(vehicle: Vehicle): number {
  return axleOffsets(vehicle).at(-1) ?? 0;
}

/** The same axle layout with every weight multiplied by `scale`. */
export function scaleVehicle(vehicle: Vehicle, scale: number): Vehicle {
  return { ...vehicle, axles: vehicle.axles.map((axle) => ({ ...axle, weight: axle.weight * scale })) };
}

/** Whether the distribution factor formulas, which assume two wheel lines 6 ft apart, describe it. */
export function hasStandardGauge(vehicle: Vehicle): boolean {
  return vehicle.axles.every(
    ({ gauge = STANDARD_GAUGE_FT, dualLaneGap }) =>
      dualLaneGap === undefined && Math.abs(gauge - STANDARD_GAUGE_FT) <= GAUGE_TOLERANCE_FT,
  );
}
