import { maximumEffect } from '../../analysis/envelope';
import { stiffnessRatio } from '../../analysis/grillage/stiffness';
import { HL93_LOAD } from '../../analysis/live-load';
import {
  type DistributionFactors,
  momentDistribution,
  ONE_LANE_PRESENCE,
} from '../../capacity/distribution-factors';
import { interpolate } from '../../numeric';
import { FT_PER_M } from '../../units';
import { form, type FormResult } from '../form';
import {
  DEAD_LOAD_STATISTICS,
  memberLimitState,
  RESISTANCE_STATISTICS,
  type Statistics,
} from '../member-limit-state';
import { fromStandardNormal, lognormal, normal } from '../random-variable';
import type { GirderBridge } from './girder-bridge';

export const GIRDER_STRENGTH = RESISTANCE_STATISTICS.steel.moment;
export type LoadedLanes = 1 | 2;

/** Each truck's greatest moment over HL-93's, at spans of 10 and 50 m (Nowak 2004, section 5). */
const SPANS_FT = [10 * FT_PER_M, 50 * FT_PER_M];
const TRUCKS = { 1: { bias: [1.3, 1.2], cov: [0.11, 0.11] }, 2: { bias: [1.2, 1.0], cov: [0.14, 0.18] } };
const DYNAMIC_LOAD = { mean: 0.1, cov: 0.8 };
const CURB_DISTANCE = lognormal('Curb distance', 0.91 * FT_PER_M, 0.33);

/** From the edge of the lane to the nearer wheel line, by the five-point Gauss–Hermite rule. */
export const CURB_DISTANCES = [
  [-2.8569700139, 0.0112574113],
  [-1.35562618, 0.222075922],
  [0, 0.5333333334],
  [1.35562618, 0.222075922],
  [2.8569700139, 0.0112574113],
].map(([u, weight]) => ({ distance: fromStandardNormal(CURB_DISTANCE, u), weight }));

/** Multiples of each load's mean, for sensitivity. */
export type LoadScales = Partial<Record<'dead' | 'live' | 'dynamic', number>>;

export function meanDeadMoment(bridge: GirderBridge): number {
  const { dc1, dc2, dw } = DEAD_LOAD_STATISTICS;
  return dc1.bias * bridge.dc1 + dc2.bias * bridge.dc2 + dw.bias * bridge.dw;
}

/** FORM for a girder, or a bridge expressed as one: `strength` is over the nominal, and `share` is lanes carried. */
export type TrafficForm = (
  lanes: LoadedLanes,
  strength: Statistics,
  share: number,
  scales?: LoadScales,
) => FormResult;

export function trafficForm(bridge: GirderBridge): TrafficForm {
  const { span, resistance } = bridge;
  const hl93 = maximumEffect({ spans: [span] }, 'positive-moment', HL93_LOAD);
  return (lanes, strength, share, { dead = 1, live = 1, dynamic = 1 } = {}) => {
    const { bias, cov } = TRUCKS[lanes];
    const truck = normal(
      'Live load',
      live * interpolate(SPANS_FT, bias, span),
      interpolate(SPANS_FT, cov, span),
    );
    const extra = dynamic * DYNAMIC_LOAD.mean;
    const impact = normal('Dynamic load', 1 + extra, (extra * DYNAMIC_LOAD.cov) / (1 + extra));
    const [dc1, dc2, dw] = [bridge.dc1, bridge.dc2, bridge.dw].map((moment) => dead * moment);
    const member = { effect: 'positive-moment', material: 'steel', resistance, dc1, dc2, dw } as const;
    const result = form(
      memberLimitState(member, { terms: [{ effect: share * hl93, factors: [truck] }], impact }, strength),
    );
    if (!result.converged) throw new RangeError('A reliability index did not converge.');
    return result;
  };
}

export function codeFactors({ crossSection, span }: GirderBridge): DistributionFactors {
  return momentDistribution(crossSection.girderSpacing, span, stiffnessRatio(crossSection, span) ** 0.1);
}

/** An interior girder's lanes by the LRFD formulas. The trucks' bias already covers multiple presence. */
export function codeShare(bridge: GirderBridge, lanes: LoadedLanes): number {
  const { oneLane, multiLane } = codeFactors(bridge);
  return lanes === 1 ? oneLane / ONE_LANE_PRESENCE : multiLane;
}
