import { INCHES_PER_FT } from '../units';
import { remaining, type Stirrups } from './drawing';
import { type Resistance, type Station } from './member';

// AASHTO LRFD 5.7.3, in kip and inches.

export interface Web {
  concreteKsi: number;
  width: number;
  /** dv */
  depth: number;
  /** Av·fy/s, in kip for each inch of the span. */
  stirrupStrength: number;
}

const PHI = 0.9;
const GREATEST_STRAIN = 0.006;
const BISECTIONS = 50;

const rootStrength = ({ concreteKsi }: Web): number => 0.0316 * Math.sqrt(concreteKsi);

/** 5.7.2.5 */
const hasLeastStirrups = (web: Web): boolean => web.stirrupStrength >= rootStrength(web) * web.width;

/** Stirrups so far apart that a crack can pass between them count for nothing (5.7.2.6). */
export function stirrupStrength(stirrups: Stirrups, { fromSupport }: Station, shearDepth: number): number {
  const { endZoneLength = Infinity, middleStirrupSpacingIn = NaN, stirrupSpacingIn } = stirrups;
  const spacing = fromSupport < endZoneLength ? stirrupSpacingIn : middleStirrupSpacingIn;
  if (spacing > Math.min(0.8 * shearDepth, 24)) return 0;
  return (remaining(stirrups.stirrupIn2, stirrups.stirrupLossPercent) * stirrups.barYieldKsi) / spacing;
}

/** At the least dv from a support, and at each further distance that lies between there and midspan. */
export function shearDistances(
  span: number,
  overallDepthIn: number,
  ...further: (number | undefined)[]
): number[] {
  const critical = Math.min((0.72 * overallDepthIn) / INCHES_PER_FT, 0.45 * span);
  const between = (distance?: number): distance is number =>
    distance !== undefined && distance > critical && distance < span / 2;
  return [critical, ...new Set(further.filter(between))];
}

function nominalShear(web: Web, beta: number, crackDegrees: number): number {
  const stirrups = web.stirrupStrength / Math.tan((crackDegrees * Math.PI) / 180);
  return (
    web.depth * Math.min(beta * rootStrength(web) * web.width + stirrups, 0.25 * web.concreteKsi * web.width)
  );
}

/** The general procedure (5.7.3.4.2) at a strain in the tension steel. Crack spacing is for ¾ in aggregate. */
function shearAtStrain(web: Web, strain: number): number {
  const bounded = Math.min(GREATEST_STRAIN, Math.max(0, strain));
  const size = hasLeastStirrups(web) ? 1 : 51 / (39 + Math.min(80, Math.max(12, web.depth)));
  return nominalShear(web, (size * 4.8) / (1 + 750 * bounded), 29 + 3500 * bounded);
}

/** β = 2 and θ = 45° where 5.7.3.4.1 allows. Otherwise the general procedure, with the bars taken at yield. */
export function reinforcedShear(web: Web, overallDepth: number, yieldStrain: number): Resistance {
  const simplified = hasLeastStirrups(web) || overallDepth < 16;
  return { nominal: simplified ? nominalShear(web, 2, 45) : shearAtStrain(web, yieldStrain), phi: PHI };
}

/** The shear at which the general procedure's resistance equals the shear that strains the steel. */
export function shearAtCapacity(web: Web, strainUnder: (shear: number) => number): Resistance {
  let [low, high] = [0, shearAtStrain(web, 0)];
  for (let step = 0; step < BISECTIONS; step++) {
    const shear = (low + high) / 2;
    if (shearAtStrain(web, strainUnder(shear)) >= shear) low = shear;
    else high = shear;
  }
  return { nominal: low, phi: PHI };
}
