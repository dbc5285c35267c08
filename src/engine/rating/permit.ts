import { type LiveLoad, vehicleLoad } from '../analysis/live-load';
import { checkVehicle } from '../check-vehicle';
import { within } from '../input-checks';
import { InputError, refuseIfAny } from '../input-error';
import { grossWeight, hasStandardGauge, type Vehicle } from '../vehicle';
import { NYS_LRFR } from './built-in-rules';
import { checkRuleSet } from './check-rule-set';
import { LEGAL_LANE_KIP_PER_FT, type LegalLoad, legalLoadsOf } from './legal-loads';
import { type FactorCurve, factorCurve, loadFactorOf } from './live-load-factor';
import type { PermitCategory, RuleSet } from './rule-set';

export interface PermitRequest {
  vehicle: Vehicle;
  /** The key of a permit category. */
  category: string;
  /** Escorted, alone on the bridge and at crawl speed. For single trips only. */
  crawl?: boolean;
  /** The C-06-13 method when absent. */
  rules?: RuleSet;
}

/** A checked request, prepared once for any number of bridges. */
export interface Permit {
  vehicle: Vehicle;
  grossKip: number;
  standardGauge: boolean;
  category: PermitCategory;
  crawl: boolean;
  rules: RuleSet;
  legalLoads: readonly LegalLoad[];
  load: LiveLoad;
  loadWithLane: LiveLoad;
  inTraffic: FactorCurve;
  escorted: FactorCurve;
}

function categoryOf({ permitCategories }: RuleSet, key: string, crawl: boolean): PermitCategory {
  const category = permitCategories.find((candidate) => candidate.key === key);
  if (!category) {
    const keys = permitCategories.map((candidate) => candidate.key).join(', ');
    const message = `There is no permit category "${key}". The categories are ${keys}.`;
    throw new InputError({ field: 'category', message });
  }
  if (crawl && category.trips !== 'single') {
    const message = `Crawl speed is for single trips only, and ${key} is an annual permit.`;
    throw new InputError({ field: 'crawl', message });
  }
  return category;
}

/** The same permit for another vehicle, which is taken as checked. */
export function withVehicle(
  permit: Pick<Permit, 'category' | 'crawl' | 'rules' | 'legalLoads'>,
  vehicle: Vehicle,
): Permit {
  const { category, crawl, rules, legalLoads } = permit;
  const { loadFactor, escortedLoadFactor = loadFactor } = category;
  return {
    vehicle,
    grossKip: grossWeight(vehicle),
    standardGauge: hasStandardGauge(vehicle),
    category,
    crawl,
    rules,
    legalLoads,
    load: vehicleLoad(vehicle),
    loadWithLane: vehicleLoad(vehicle, LEGAL_LANE_KIP_PER_FT),
    inTraffic: factorCurve(loadFactorOf(rules, loadFactor), vehicle),
    escorted: factorCurve(loadFactorOf(rules, escortedLoadFactor), vehicle),
  };
}

export function permitOf({ vehicle, category, crawl = false, rules = NYS_LRFR }: PermitRequest): Permit {
  refuseIfAny([
    ...within('vehicle', checkVehicle(vehicle)),
    ...within('rules', checkRuleSet(rules)),
    ...(typeof crawl === 'boolean' ? [] : [{ field: 'crawl', message: 'Crawl must be true or false.' }]),
  ]);
  const legalLoads = legalLoadsOf(rules);
  return withVehicle({ category: categoryOf(rules, category, crawl), crawl, rules, legalLoads }, vehicle);
}
