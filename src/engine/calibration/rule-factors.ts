import { highestBy } from '../numeric';
import { legalLoadsOf } from '../rating/legal-loads';
import { factorCurve } from '../rating/rules/live-load-factor';
import type { LoadFactor, PermitCategory, RuleSet } from '../rating/rules/rule-set';
import { TABLE_ADTTS } from '../reliability/maximum-load';
import { TYPE_3S2 } from '../standard-vehicles';
import { calibrateLegal, type LegalLoading, type LoadFactorCalibration } from './legal';
import type { CalibrationMember, Traffic } from './members';
import { calibratePermit, type PermitCase } from './permit';
import { type BetaSummary, type BetaTarget, roundedUp } from './solve-factor';

/** C-06-13 section 3.4 allows no permit factor under this, whatever β says. */
export const LEAST_PERMIT_FACTOR = 1.1;
const LEAST_LEGAL_FACTOR = 1;
/** Of several cases that pass at the floor, the one with the lowest β is named. */
const TIE_BREAK = 1e-9;

interface Check {
  name: string;
  floor: number;
  run(traffic: Traffic): LoadFactorCalibration;
}

export interface FactorAtAdtt {
  adtt: number;
  inForce: number;
  /** Rounded up to 0.01, and no lower than the floor. */
  factor: number;
  calibrated: number;
  governingCase: string;
  /** At `calibrated`. */
  beta: BetaSummary;
}

export interface RuleFactor extends Pick<LoadFactor, 'key' | 'name'> {
  byAdtt: FactorAtAdtt[];
}

function legalChecks(
  key: string,
  rules: RuleSet,
  members: readonly CalibrationMember[],
  target: BetaTarget,
): Check[] {
  // Emergency vehicles are rated in their own right, and do not stand for the traffic.
  const trucks = rules.legalTrucks.filter(({ truckClass }) => truckClass !== 'emergency');
  const loadings: LegalLoading[] = [
    ...(trucks.some(({ loadFactor }) => loadFactor === key)
      ? (['two-lanes', 'one-lane-of-two'] as const)
      : []),
    ...(trucks.some(({ oneLaneLoadFactor }) => oneLaneLoadFactor === key) ? (['one-lane'] as const) : []),
  ];
  const legalLoads = legalLoadsOf({ ...rules, legalTrucks: trucks });
  return loadings.map((loading) => ({
    name: loading,
    floor: LEAST_LEGAL_FACTOR,
    run: (traffic) => calibrateLegal(members, { ...traffic, loading, legalLoads }, target),
  }));
}

function permitChecks(
  { trips, divisible }: PermitCategory,
  members: readonly CalibrationMember[],
  target: BetaTarget,
): Check[] {
  const cases: PermitCase[] = trips === 'annual' ? ['I', 'II', 'III'] : ['I', 'IV'];
  return cases.map((permitCase) => ({
    name: `case ${permitCase}`,
    floor: LEAST_PERMIT_FACTOR,
    run: (traffic) =>
      calibratePermit(members, { ...traffic, case: permitCase, divisible }, target, LEAST_PERMIT_FACTOR),
  }));
}

/** Cases I to IV take these distribution factors, so a factor used with others is not theirs to set. */
function isModeled({ trips, distribution }: PermitCategory): boolean {
  return distribution === (trips === 'annual' ? 'multi-lane' : 'one-lane-alone');
}

/** Each load factor of a rule set that the C-06-13 cases cover, at the highest that any of its uses needs. */
export function calibrateRuleFactors(
  members: readonly CalibrationMember[],
  rules: RuleSet,
  trafficAt: (adtt: number) => Traffic,
  target: BetaTarget,
): RuleFactor[] {
  return rules.loadFactors.flatMap((loadFactor) => {
    const { key, name, bands } = loadFactor;
    const categories = rules.permitCategories.filter((category) => category.loadFactor === key);
    const checks = [
      ...legalChecks(key, rules, members, target),
      ...categories.flatMap((category) => permitChecks(category, members, target)),
    ];
    if (checks.length === 0 || bands?.length || !categories.every(isModeled)) return [];
    const byAdtt = TABLE_ADTTS.map((adtt): FactorAtAdtt => {
      const results = checks.map((check) => ({ check, ...check.run(trafficAt(adtt)) }));
      const {
        check,
        loadFactor: calibrated,
        beta,
      } = highestBy(results, (result) => result.loadFactor - TIE_BREAK * result.beta.min);
      const factor = Math.max(roundedUp(calibrated, 0.01), ...checks.map(({ floor }) => floor));
      return {
        adtt,
        inForce: factorCurve(loadFactor, TYPE_3S2)(adtt),
        factor,
        calibrated,
        governingCase: check.name,
        beta,
      };
    });
    return [{ key, name, byAdtt }];
  });
}
