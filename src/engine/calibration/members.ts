import { maximumEffect } from '../analysis/envelope';
import { HL93_LOAD, type LiveLoad } from '../analysis/live-load';
import { effectAt } from '../analysis/section-effects';
import type { Beam, Bridge, Section } from '../bridge';
import { cached } from '../cached';
import {
  type DistributionFactors,
  momentDistribution,
  shearDistribution,
} from '../capacity/distribution-factors';
import { NYS_LRFR } from '../rating/rules/built-in-rules';
import { factoredDeadLoad } from '../rating/member-strength';
import { type RatedSection, ratedSections } from '../rating/rated-section';
import { form } from '../reliability/form';
import type { TrafficSite } from '../reliability/maximum-load';
import { type LiveLoadModel, memberLimitState, type Statistics } from '../reliability/member-limit-state';
import type { SiteModel } from '../reliability/site-model';
import { REFERENCE_BRIDGES } from './reference-bridges';

/** A section without its strength, which a calibration sets so that it just passes the rule on trial. */
export interface CalibrationMember extends Pick<
  Section,
  'effect' | 'material' | 'phi' | 'dc1' | 'dc2' | 'dw' | 'at'
> {
  bridge: string;
  beam: Beam;
  span: number;
  spacing?: number;
  lanes: number;
  factors: DistributionFactors;
  /** The static HL-93 effect at the section. */
  hl93: number;
  onLongSpan: boolean;
  /** Rated for each truck's greatest effect anywhere on the span, as the reference bridges were. */
  ratedAnywhere?: boolean;
}

/** Searching a span is slow, and five reference bridges share each one. */
const greatestEffects = new WeakMap<LiveLoad, Map<string, number>>();

export function memberEffect(member: CalibrationMember, load: LiveLoad, impactFactor = 1): number {
  const { beam, effect, at, ratedAnywhere } = member;
  if (!ratedAnywhere) return effectAt(beam, effect, at, load, impactFactor);
  const known = cached(greatestEffects, load, () => new Map<string, number>());
  return cached(known, [effect, impactFactor, ...beam.spans].join(), () =>
    maximumEffect(beam, effect, load, impactFactor),
  );
}

/** For shear, the dead load moments are taken as those of an even load: V = 4·M/L. */
export function referenceMembers(
  effect: 'positive-moment' | 'shear' = 'positive-moment',
): CalibrationMember[] {
  return REFERENCE_BRIDGES.map(({ span, spacing, dc1, dc2, dw }) => {
    const beam = { spans: [span] };
    const [at, scale] = effect === 'shear' ? [0, 4 / span] : [span / 2, 1];
    return {
      ...{ bridge: `${span} ft at ${spacing} ft`, beam, span, spacing, lanes: 2, effect, at },
      ...{ material: 'steel', phi: 1, dc1: scale * dc1, dc2: scale * dc2, dw: scale * dw },
      factors: effect === 'shear' ? shearDistribution(spacing) : momentDistribution(spacing, span),
      hl93: effectAt(beam, effect, at, HL93_LOAD),
      onLongSpan: false,
      ratedAnywhere: true,
    };
  });
}

export function memberOf({
  bridge,
  unit,
  section,
  span,
  onLongSpan,
  factors,
  staticHl93,
}: RatedSection): CalibrationMember {
  const { effect, at, material, phi, dc1, dc2, dw, girderSpacing: spacing } = section;
  return {
    ...{ bridge: bridge.id, beam: unit, span, spacing, lanes: bridge.lanes, effect, at },
    ...{ material, phi, dc1, dc2, dw, factors, hl93: staticHl93, onLongSpan },
  };
}

/** The sections that traffic loads. No rule set changes what a member is made from. */
export function loadedSections(bridge: Bridge): RatedSection[] {
  return ratedSections(bridge, NYS_LRFR).filter(({ staticHl93 }) => staticHl93 > 0);
}

export function membersOf(bridges: readonly Bridge[]): CalibrationMember[] {
  return bridges.flatMap(loadedSections).map(memberOf);
}

export interface Traffic {
  adtt: number;
  /** Without it, the maximum loads are New York's. */
  siteModel?: SiteModel;
}

export function siteOf({ span, effect }: CalibrationMember, { adtt, siteModel }: Traffic): TrafficSite {
  return { span, adtt, siteModel, effect: effect === 'shear' ? 'shear' : 'moment' };
}

/** The rating equation solved for Rn: the strength that leaves exactly `factoredLiveLoad`. */
export function requiredResistance(member: CalibrationMember, factoredLiveLoad: number): number {
  // A dead load that relieves can outweigh the live load, and a member still has some strength.
  return Math.max(factoredDeadLoad(member) + factoredLiveLoad, factoredLiveLoad / 100) / member.phi;
}

export function memberBeta(
  member: CalibrationMember,
  resistance: number,
  load: LiveLoadModel,
  statistics?: Statistics,
): number {
  const { effect, material, dc1, dc2, dw } = member;
  const { beta, converged } = form(
    memberLimitState({ effect, material, dc1, dc2, dw, resistance }, load, statistics),
  );
  if (!converged) throw new RangeError(`FORM did not converge for bridge ${member.bridge}.`);
  return beta;
}
