import { STEEL_MODULUS_KSI } from '../analysis/grillage/stiffness';
import { INCHES_PER_FT } from '../units';
import { type Resistance } from './member';

// AASHTO LRFD 5.6.3, in kip and inches.

export interface CompressionZone {
  concreteKsi: number;
  flangeWidth: number;
  flangeDepth: number;
  webWidth: number;
}

export interface TensionSteel {
  area: number;
  /** From the compression face. */
  depth: number;
  /** fy of bars, or fpu of strands. */
  strengthKsi: number;
  strands: boolean;
}

export interface Flexure {
  resistance: Resistance;
  /** In the steel at the nominal moment. */
  stressKsi: number;
  /** dv: the lever arm, or its least values (5.7.2.8). */
  shearDepth(overallDepth: number): number;
}

const CRUSHING_STRAIN = 0.003;
/** k of low-relaxation strand is 0.28. Stress-relieved strand's 0.38 is safe for both. */
const STRAND_SOFTENING = 0.38;

export function flexure(
  { concreteKsi, flangeWidth, flangeDepth, webWidth }: CompressionZone,
  steel: TensionSteel,
): Flexure {
  const { area, depth, strengthKsi, strands } = steel;
  const blockRatio = Math.min(0.85, Math.max(0.65, 1.05 - 0.05 * concreteKsi));
  const blockStress = Math.min(0.85, 1.05 - 0.02 * concreteKsi) * concreteKsi;
  const softening = strands ? STRAND_SOFTENING : 0;
  const axisFor = (width: number, besideWeb: number): number =>
    (area * strengthKsi - besideWeb) /
    (blockStress * blockRatio * width + (softening * area * strengthKsi) / depth);
  const inFlange = blockRatio * axisFor(flangeWidth, 0) <= flangeDepth;
  const besideWeb = inFlange ? 0 : blockStress * (flangeWidth - webWidth) * flangeDepth;
  const axis = axisFor(inFlange ? flangeWidth : webWidth, besideWeb);
  const block = blockRatio * axis;
  const stressKsi = strengthKsi * (1 - (softening * axis) / depth);
  const moment = area * stressKsi * (depth - block / 2) + (besideWeb * (block - flangeDepth)) / 2;

  const strain = (CRUSHING_STRAIN * (depth - axis)) / axis;
  // The compression-controlled limit rises from 0.002 at 60 ksi to 0.004 at 100 ksi (5.6.2.1).
  const brittle = strands ? 0.002 : Math.max(0.002, strengthKsi / 20_000 - 0.001);
  const ductile = Math.min(1, Math.max(0, (strain - brittle) / (0.005 - brittle)));
  const phi = 0.75 + (strands ? 0.25 : 0.15) * ductile;
  const yields = strain >= (strands ? 0.002 : strengthKsi / STEEL_MODULUS_KSI);
  return {
    resistance: yields
      ? { nominal: moment / INCHES_PER_FT, phi }
      : { notCovered: 'the concrete would crush before the steel yields', phi },
    stressKsi,
    shearDepth: (overallDepth) => Math.max(moment / (area * stressKsi), 0.9 * depth, 0.72 * overallDepth),
  };
}
