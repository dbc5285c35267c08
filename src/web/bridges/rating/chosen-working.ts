import { HL93_LOAD, type LiveLoad, vehicleLoad } from '../../../engine/analysis/live-load';
import { lowestBy } from '../../../engine/numeric';
import { LEGAL_LANE_KIP_PER_FT, legalLoadsOf } from '../../../engine/rating/legal-loads';
import { byRatingFactor } from '../../../engine/rating/rating-factor';
import type {
  BridgeRating,
  Crossing,
  RatingWorking,
  ReliabilityWorking,
  SectionRating,
} from '../../../engine/rating/results';
import type { RuleSet } from '../../../engine/rating/rules/rule-set';
import type { Vehicle } from '../../../engine/vehicle';

/** The one rating factor that the page works through. */
export interface ChosenWorking {
  name: string;
  working: RatingWorking;
  load: LiveLoad;
  reliability: ReliabilityWorking;
  /** Its index among the bridge's sections. */
  section?: number;
}

/** A section's rating factors by the names that the page gives their loads. */
export function workingsByLoad({ legal, inventory, operating }: SectionRating): Map<string, RatingWorking> {
  return new Map([
    ...legal.map((working) => [working.load, working] as const),
    ['HL-93 inventory', inventory],
    ['HL-93 operating', operating],
  ]);
}

/** The lowest legal rating factor, unless a section or a load is asked for. */
export function chooseWorking(
  rating: BridgeRating,
  rules: RuleSet,
  section?: number,
  load?: string,
): ChosenWorking {
  const all = rating.sections.flatMap((rated, index) =>
    [...workingsByLoad(rated)].map(([name, working]) => ({ name, working, rated, index })),
  );
  const atSection = all.some(({ index }) => index === section)
    ? all.filter(({ index }) => index === section)
    : all;
  const named = atSection.filter(({ name }) => name === load);
  const candidates =
    named.length > 0 ? named : atSection.filter(({ rated, working }) => rated.legal.includes(working));
  const { name, working, rated, index } = lowestBy(candidates, (one) => byRatingFactor(one.working));
  const legalLoad = rated.legal.includes(working)
    ? legalLoadsOf(rules).find((one) => one.load.name === name)
    : undefined;
  // The least reliable section need not be the one with the lowest rating factor.
  const reliability = atSection === all ? (rating.legal.reliability ?? rated.reliability) : rated.reliability;
  return { name, working, load: legalLoad?.load ?? HL93_LOAD, reliability, section: index };
}

export function permitWorking({ governing, reliability }: Crossing, vehicle: Vehicle): ChosenWorking {
  const load = vehicleLoad(vehicle, governing.laneEffect > 0 ? LEGAL_LANE_KIP_PER_FT : 0);
  return { name: vehicle.name, working: governing, load, reliability };
}
