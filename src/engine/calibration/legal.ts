import { InputError } from '../input-error';
import { NYS_LRFR } from '../rating/rules/built-in-rules';
import { appliesAt, type LegalLoad, legalLoadsOf } from '../rating/legal-loads';
import { IMPACT_FACTOR } from '../rating/rating-factor';
import { oneLaneTraffic, twoLaneTraffic } from '../reliability/live-load-models';
import { maximumLoad } from '../reliability/maximum-load';
import {
  type CalibrationMember,
  memberBeta,
  memberEffect,
  requiredResistance,
  siteOf,
  type Traffic,
} from './members';
import { type BetaTarget, type Calibration, type FactorRange, solveFactor } from './solve-factor';

/** C-06-13 Tables 3.2, 3.3 and 3.4. The last is one lane of traffic on a bridge rated for two. */
export const LEGAL_LOADINGS = ['two-lanes', 'one-lane', 'one-lane-of-two'] as const;
export type LegalLoading = (typeof LEGAL_LOADINGS)[number];

export const LOAD_FACTOR_RANGE: FactorRange = { name: 'load factor', boldest: 0.1, safest: 12 };
const NEW_YORK_LEGAL_LOADS = legalLoadsOf(NYS_LRFR);

export interface LegalStudy extends Traffic {
  loading: LegalLoading;
  /** What bridges are rated for; the C-06-13 method's loads when absent. */
  legalLoads?: readonly LegalLoad[];
}

/** One-lane bridges cannot hold two lanes of traffic. */
export function membersForLanes(members: readonly CalibrationMember[], lanes: number): CalibrationMember[] {
  const wideEnough = members.filter((member) => member.lanes >= lanes);
  if (wideEnough.length > 0) return wideEnough;
  const which = lanes > 1 ? 'bridge of two lanes or more' : 'bridge';
  throw new InputError({
    field: 'bridges',
    message: `There is no ${which} with rated sections to calibrate on.`,
  });
}

export function lanesNeeded(loading: LegalLoading): number {
  return loading === 'one-lane' ? 1 : 2;
}

/** The live load side of the rating equation at γL = 1. A one-lane bridge keeps its 1.2. */
export function nominalLegalLoad(member: CalibrationMember, { loading, legalLoads }: LegalStudy): number {
  const effects = (legalLoads ?? NEW_YORK_LEGAL_LOADS)
    .filter((legalLoad) => appliesAt(legalLoad, member.effect, member.onLongSpan))
    .map(({ load }) => memberEffect(member, load, IMPACT_FACTOR));
  return Math.max(...effects) * (loading === 'one-lane' ? member.factors.oneLane : member.factors.multiLane);
}

/** Each member's β against the load factor, when it rates exactly 1 at that factor. */
export function legalBetas(
  members: readonly CalibrationMember[],
  study: LegalStudy,
): (loadFactor: number) => number[] {
  const prepared = members.map((member) => {
    const site = siteOf(member, study);
    const load =
      study.loading === 'two-lanes'
        ? twoLaneTraffic(maximumLoad('two-lanes', site), member.hl93, member.factors)
        : oneLaneTraffic(maximumLoad('one-lane', site), member.hl93, member.factors);
    return { member, load, nominal: nominalLegalLoad(member, study) };
  });
  return (loadFactor) =>
    prepared.map(({ member, load, nominal }) =>
      memberBeta(member, requiredResistance(member, loadFactor * nominal), load),
    );
}

export interface MemberBeta extends Pick<CalibrationMember, 'bridge' | 'span' | 'spacing' | 'effect' | 'at'> {
  beta: number;
}

export interface LoadFactorCalibration extends Pick<Calibration, 'beta' | 'governedBy'> {
  loadFactor: number;
  members: MemberBeta[];
}

/** `betas` holds `perMember` values for each member in turn, of which the lowest is listed. */
export function describeCalibration(
  members: readonly CalibrationMember[],
  { factor, beta, betas, governedBy }: Calibration,
): LoadFactorCalibration {
  const perMember = betas.length / members.length;
  return {
    loadFactor: factor,
    beta,
    governedBy,
    members: members.map(({ bridge, span, spacing, effect, at }, i) => ({
      ...{ bridge, span, spacing, effect, at },
      beta: Math.min(...betas.slice(i * perMember, (i + 1) * perMember)),
    })),
  };
}

export function calibrateLegal(
  members: readonly CalibrationMember[],
  study: LegalStudy,
  target: BetaTarget,
): LoadFactorCalibration {
  const used = membersForLanes(members, lanesNeeded(study.loading));
  return describeCalibration(used, solveFactor(legalBetas(used, study), target, LOAD_FACTOR_RANGE));
}
