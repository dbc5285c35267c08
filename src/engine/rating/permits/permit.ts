import {
  DESIGN_LOADS,
  type DesignLoadName,
  type LiveLoad,
  scaleAxles,
  vehicleLoad,
  withLane,
} from '../../analysis/live-load';
import { checkVehicle } from '../../check-vehicle';
import { within } from '../../input-checks';
import { InputError, refuseIfAny } from '../../input-error';
import { HS20 } from '../../standard-vehicles';
import { grossWeight, hasStandardGauge, scaleVehicle, type Vehicle } from '../../vehicle';
import { NYS_LRFR } from '../rules/built-in-rules';
import { checkRuleSet } from '../rules/check-rule-set';
import { LEGAL_LANE_KIP_PER_FT, type LegalLoad, legalLoadsOf } from '../legal-loads';
import { type FactorCurve, factorCurve, loadFactorOf } from '../rules/live-load-factor';
import type { PermitCategory, RuleSet } from '../rules/rule-set';

export interface PermitRequest {
  vehicle: Vehicle;
  /** The key of a permit category. */
  category: string;
  /** Escorted, alone on the bridge and at crawl speed. For single trips only. */
  crawl?: boolean;
  /** The C-06-13 method when absent. */
  rules?: RuleSet;
}

/** A request whose vehicle may be a design load, for comparison: only a truck can take a permit. */
export interface LoadRequest extends Omit<PermitRequest, 'vehicle'> {
  vehicle: Vehicle | DesignLoadName;
}

/** A checked request, prepared once for any number of bridges. */
export interface Permit {
  /** For a design load, its truck at the shortest spacing. */
  vehicle: Vehicle;
  isDesignLoad: boolean;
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

function withVehicle(
  permit: Pick<Permit, 'category' | 'crawl' | 'rules' | 'legalLoads' | 'isDesignLoad'>,
  vehicle: Vehicle,
  load: LiveLoad,
): Permit {
  const { category, crawl, rules, legalLoads, isDesignLoad } = permit;
  const { loadFactor, escortedLoadFactor = loadFactor } = category;
  return {
    vehicle,
    isDesignLoad,
    grossKip: grossWeight(vehicle),
    standardGauge: hasStandardGauge(vehicle),
    category,
    crawl,
    rules,
    legalLoads,
    load,
    loadWithLane: withLane(load, LEGAL_LANE_KIP_PER_FT),
    inTraffic: factorCurve(loadFactorOf(rules, loadFactor), vehicle),
    escorted: factorCurve(loadFactorOf(rules, escortedLoadFactor), vehicle),
  };
}

/** The same permit with every axle's weight scaled. */
export function scalePermit(permit: Permit, scale: number): Permit {
  return withVehicle(permit, scaleVehicle(permit.vehicle, scale), scaleAxles(permit.load, scale));
}

export function permitOf({ vehicle: given, category, crawl = false, rules = NYS_LRFR }: LoadRequest): Permit {
  const isDesignLoad = typeof given === 'string' && Object.hasOwn(DESIGN_LOADS, given);
  const vehicle = isDesignLoad ? { ...HS20, name: given } : (given as Vehicle);
  refuseIfAny([
    ...within('vehicle', checkVehicle(vehicle)),
    ...within('rules', checkRuleSet(rules)),
    ...(typeof crawl === 'boolean' ? [] : [{ field: 'crawl', message: 'Crawl must be true or false.' }]),
  ]);
  const legalLoads = legalLoadsOf(rules);
  return withVehicle(
    { category: categoryOf(rules, category, crawl), crawl, rules, legalLoads, isDesignLoad },
    vehicle,
    isDesignLoad ? DESIGN_LOADS[given] : vehicleLoad(vehicle),
  );
}
