import { ONE_LANE_PRESENCE } from '../capacity/distribution-factors';
import { IMPACT_FACTOR } from '../rating/rating-factor';
import { type LoadCase, permitCases, unconditionalBeta } from '../reliability/load-cases';
import { describeCalibration, LOAD_FACTOR_RANGE, type LoadFactorCalibration, membersForLanes } from './legal';
import { type CalibrationMember, memberBeta, requiredResistance, siteOf, type Traffic } from './members';
import { newYorkPermitTrucks, type PermitTruck } from './permit-trucks';
import { type BetaTarget, solveFactor } from './solve-factor';

/** Alone; two permits; beside the heaviest truck of five years; one trip, perhaps beside one truck. */
export const PERMIT_CASES = ['I', 'II', 'III', 'IV'] as const;
export type PermitCase = (typeof PERMIT_CASES)[number];

export interface PermitStudy extends Traffic {
  case: PermitCase;
  divisible?: boolean;
  /** β given that the other truck is alongside, as Tables 3.16 and 3.24 print it. */
  conditional?: boolean;
  /** New York's ten when absent, or its five divisible ones. */
  trucks?: readonly PermitTruck[];
}

function casesOf(
  member: CalibrationMember,
  effect: number,
  truck: PermitTruck,
  study: PermitStudy,
): LoadCase[] {
  const { cases } = permitCases(
    { site: siteOf(member, study), lanes: member.lanes, factors: member.factors, hl93: member.hl93 },
    { effect, divisibleGrossKip: study.divisible ? truck.grossKip : undefined },
    study.case === 'IV' ? 'single' : 'annual',
  );
  if (study.case === 'IV' && !study.conditional) return cases;
  const named = cases.filter((one) => one.case === study.case);
  return study.conditional ? named.map((one) => ({ ...one, probability: 1 })) : named;
}

/** β against the load factor for each member in turn under each truck, when it rates exactly 1 for that truck. */
export function permitBetas(
  members: readonly CalibrationMember[],
  study: PermitStudy,
): (loadFactor: number) => number[] {
  const trucks = study.trucks ?? newYorkPermitTrucks(study.divisible ? 'divisible' : 'all');
  const prepared = members.flatMap((member) => {
    const { oneLane, multiLane } = member.factors;
    const share = study.case === 'II' || study.case === 'III' ? multiLane : oneLane / ONE_LANE_PRESENCE;
    return trucks.map((truck) => {
      const effect = truck.effectOn(member);
      return {
        member,
        nominal: IMPACT_FACTOR * share * effect,
        cases: casesOf(member, effect, truck, study),
      };
    });
  });
  return (loadFactor) =>
    prepared.map(({ member, nominal, cases }) => {
      const resistance = requiredResistance(member, loadFactor * nominal);
      return unconditionalBeta(
        cases.map(({ load, probability }) => ({ probability, beta: memberBeta(member, resistance, load) })),
      );
    });
}

export function calibratePermit(
  members: readonly CalibrationMember[],
  study: PermitStudy,
  target: BetaTarget,
  lowestFactor = LOAD_FACTOR_RANGE.boldest,
): LoadFactorCalibration {
  const used = membersForLanes(members, study.case === 'I' ? 1 : 2);
  // Two permits meet so rarely that any factor at all would pass, so case II is held to its conditional β.
  const betasAt = permitBetas(used, { ...study, conditional: study.conditional || study.case === 'II' });
  return describeCalibration(
    used,
    solveFactor(betasAt, target, { ...LOAD_FACTOR_RANGE, boldest: lowestFactor }),
  );
}
