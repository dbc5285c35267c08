import { spansAt } from '../analysis/beam';
import { maximumEffect } from '../analysis/envelope';
import { HL93_LOAD, type LiveLoad } from '../analysis/live-load';
import { effectAt } from '../analysis/section-effects';
import type { Beam, Bridge, Section, Unit } from '../bridge';
import {
  type DistributionFactors,
  momentDistribution,
  shearDistribution,
} from '../capacity/distribution-factors';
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
  /** Rated for each truck's greatest effect anywhere on the span, as the reference bridges were. */
  ratedAnywhere?: boolean;
}

export function memberEffect(member: CalibrationMember, load: LiveLoad, impactFactor = 1): number {
  return member.ratedAnywhere
    ? maximumEffect(member.beam, member.effect, load, impactFactor)
    : effectAt(member.beam, member.effect, member.at, load, impactFactor);
}

export function referenceMembers(): CalibrationMember[] {
  return REFERENCE_BRIDGES.map(({ span, spacing, ...deadLoads }) => {
    const beam = { spans: [span] };
    return {
      bridge: `${span} ft at ${spacing} ft`,
      beam,
      span,
      spacing,
      lanes: 2,
      effect: 'positive-moment',
      at: span / 2,
      material: 'steel',
      phi: 1,
      ...deadLoads,
      factors: momentDistribution(spacing, span),
      hl93: effectAt(beam, 'positive-moment', span / 2, HL93_LOAD),
      ratedAnywhere: true,
    };
  });
}

export function memberOf(bridge: Bridge, unit: Unit, section: Section): CalibrationMember {
  const { effect, at, material, phi, dc1, dc2, dw, girderSpacing: spacing } = section;
  const span = Math.min(...spansAt(unit, at));
  const formula =
    effect === 'shear' ? shearDistribution(spacing ?? NaN) : momentDistribution(spacing ?? NaN, span);
  return {
    bridge: bridge.id,
    beam: { spans: unit.spans, stiffness: unit.stiffness },
    span,
    spacing,
    lanes: bridge.lanes,
    ...{ effect, at, material, phi, dc1, dc2, dw },
    factors: {
      oneLane: section.dfOneLane ?? formula.oneLane,
      multiLane: section.dfMultiLane ?? formula.multiLane,
    },
    hl93: effectAt(unit, effect, at, HL93_LOAD),
  };
}

/** Every rated section that traffic loads. A bridge known only from the inventory has none. */
export function membersOf(bridges: readonly Bridge[]): CalibrationMember[] {
  return bridges
    .flatMap((bridge) =>
      bridge.units.flatMap((unit) => unit.sections.map((section) => memberOf(bridge, unit, section))),
    )
    .filter(({ hl93 }) => hl93 > 0);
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
  const { dc1, dc2, dw, phi } = member;
  const dead = (dc1 < 0 ? 0.9 : 1.25) * dc1 + (dc2 < 0 ? 0.9 : 1.25) * dc2 + (dw < 0 ? 0.65 : 1.5) * dw;
  // A dead load that relieves can outweigh the live load, and a member still has some strength.
  return Math.max(dead + factoredLiveLoad, factoredLiveLoad / 100) / phi;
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
