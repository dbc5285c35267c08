import { InputError } from '../../input-error';
import { interpolate } from '../../numeric';
import { grossWeight, type Vehicle, wheelbase } from '../../vehicle';
import type { LoadFactor, RuleSet } from './rule-set';

/** γL against ADTT. */
export type FactorCurve = (adtt: number) => number;

/** Keeps a sum of decimal weights from falling on the wrong side of a band's edge. */
const BAND_TOLERANCE = 1e-9;

export function loadFactorOf(rules: RuleSet, key: string): LoadFactor {
  const found = rules.loadFactors.find((factor) => factor.key === key);
  if (found) return found;
  throw new InputError({ field: 'rules', message: `The rule set has no load factor "${key}".` });
}

/** The curve for a vehicle, whose weight over its length picks the band. */
export function factorCurve({ byAdtt, bands = [] }: LoadFactor, vehicle: Vehicle): FactorCurve {
  const kipPerFt = grossWeight(vehicle) / wheelbase(vehicle);
  const band = bands.findLast(
    ({ fromKipPerFt, inclusive }) => kipPerFt - fromKipPerFt > (inclusive ? -BAND_TOLERANCE : BAND_TOLERANCE),
  );
  const points = band?.byAdtt ?? byAdtt;
  const adtts = points.map(({ adtt }) => adtt);
  const factors = points.map(({ factor }) => factor);
  return (adtt) => interpolate(adtts, factors, adtt);
}
