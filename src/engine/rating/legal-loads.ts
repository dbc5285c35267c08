import { convoyLoad, type LiveLoad, vehicleLoad } from '../analysis/live-load';
import { loadEffects, patternBound } from '../analysis/section-effects';
import type { Effect } from '../bridge';
import { TYPE_3_3 } from '../standard-vehicles';
import { grossWeight, KIP_PER_TON, scaleVehicle, type Vehicle } from '../vehicle';
import { type FactorCurve, factorCurve, loadFactorOf } from './rules/live-load-factor';
import type { RatedSection } from './rated-section';
import { IMPACT_FACTOR, type LoadTerms, rateSection, type Rating } from './rating-factor';
import type { LegalTruck, RuleSet, TruckClass } from './rules/rule-set';

export const LEGAL_LANE_KIP_PER_FT = 0.2;
const LANE_TRUCK_SHARE = 0.75;
const CONVOY_GAP_FT = 30;

const lightened = (name: string): Vehicle => ({ ...scaleVehicle(TYPE_3_3, LANE_TRUCK_SHARE), name });
const PIER_LOAD = convoyLoad(lightened('Two Type 3-3 with lane load'), CONVOY_GAP_FT, LEGAL_LANE_KIP_PER_FT);
const LONG_SPAN_LOAD = vehicleLoad(lightened('Type 3-3 with lane load'), LEGAL_LANE_KIP_PER_FT);

export interface LegalLoad {
  load: LiveLoad;
  /** A lane-type load is rated only over piers or only on long spans. */
  only?: 'piers' | 'long-spans';
  truckClass: TruckClass;
  tons: number;
  severalLanes: FactorCurve;
  oneLane: FactorCurve;
}

export interface LegalLoadRating {
  legalLoad: LegalLoad;
  rating: Rating;
}

/** A rule set's legal loads, prepared once for any number of bridges. */
export function legalLoadsOf(rules: RuleSet): LegalLoad[] {
  const prepared = (truck: LegalTruck, load: LiveLoad, only?: LegalLoad['only']): LegalLoad => ({
    load,
    only,
    truckClass: truck.truckClass,
    tons: grossWeight(truck) / KIP_PER_TON,
    severalLanes: factorCurve(loadFactorOf(rules, truck.loadFactor), truck),
    oneLane: factorCurve(loadFactorOf(rules, truck.oneLaneLoadFactor), truck),
  });
  const laneTruck: LegalTruck = {
    ...TYPE_3_3,
    truckClass: 'semi-trailer',
    loadFactor: rules.laneLoadFactor,
    oneLaneLoadFactor: rules.oneLaneLaneLoadFactor,
  };
  return [
    ...rules.legalTrucks.map((truck) => prepared(truck, vehicleLoad(truck))),
    prepared(laneTruck, PIER_LOAD, 'piers'),
    prepared(laneTruck, LONG_SPAN_LOAD, 'long-spans'),
  ];
}

export function appliesAt({ only }: LegalLoad, effect: Effect, onLongSpan: boolean): boolean {
  if (only === 'piers') return effect === 'negative-moment';
  return only === undefined || onLongSpan;
}

/** A posting needs only the ratings under 1, so `failing` skips any load that a bound shows to pass. */
export function rateLegalLoads(
  sections: readonly RatedSection[],
  legalLoads: readonly LegalLoad[],
  wanted: 'all' | 'failing',
): LegalLoadRating[] {
  const ratings: LegalLoadRating[] = [];
  for (const rated of sections) {
    const { lanes, adtt } = rated.bridge;
    for (const legalLoad of legalLoads) {
      if (!appliesAt(legalLoad, rated.section.effect, rated.onLongSpan)) continue;
      const { load } = legalLoad;
      const terms: LoadTerms = {
        name: load.name,
        level: 'legal',
        loadFactor: lanes > 1 ? legalLoad.severalLanes(adtt) : legalLoad.oneLane(adtt),
        impactFactor: IMPACT_FACTOR,
        distribution: lanes > 1 ? 'multi-lane' : 'one-lane',
        factors: rated.factors,
      };
      const surelyPasses =
        wanted === 'failing' &&
        rateSection(rated, loadEffects(rated.influences, load, patternBound), terms).ratingFactor > 1;
      if (!surelyPasses)
        ratings.push({ legalLoad, rating: rateSection(rated, loadEffects(rated.influences, load), terms) });
    }
  }
  return ratings;
}
