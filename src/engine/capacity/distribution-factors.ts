/** Lanes per girder, or per foot of slab. The one-lane value includes the multiple presence factor. */
export interface DistributionFactors {
  oneLane: number;
  multiLane: number;
}

export const ONE_LANE_PRESENCE = 1.2;
const PRESENCE = [ONE_LANE_PRESENCE, 1, 0.85, 0.65];

/** The multiple presence factor for that many loaded lanes (AASHTO LRFD 3.6.1.1.2). */
export function presenceFactor(lanes: number): number {
  return PRESENCE[Math.min(lanes, PRESENCE.length) - 1];
}

/** An interior girder in bending (C-06-13 Eqs. 2.33 and 2.34). `stiffnessTerm` is (Kg / 12·L·ts³)^0.1. */
export function momentDistribution(
  spacingFt: number,
  spanFt: number,
  stiffnessTerm = 1,
): DistributionFactors {
  return {
    oneLane: 0.06 + (spacingFt / 14) ** 0.4 * (spacingFt / spanFt) ** 0.3 * stiffnessTerm,
    multiLane: 0.075 + (spacingFt / 9.5) ** 0.6 * (spacingFt / spanFt) ** 0.2 * stiffnessTerm,
  };
}

/** An interior girder in shear (C-06-13 Eqs. 2.35 and 2.36). */
export function shearDistribution(spacingFt: number): DistributionFactors {
  return { oneLane: 0.36 + spacingFt / 25, multiLane: 0.2 + spacingFt / 12 - (spacingFt / 35) ** 2 };
}

export function isWithinFormulaRange(spacingFt: number, spanFt: number): boolean {
  return spacingFt >= 3.5 && spacingFt <= 16 && spanFt >= 20 && spanFt <= 240;
}
