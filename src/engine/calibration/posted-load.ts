import { vehicleLoad } from '../analysis/live-load';
import { oneLaneTraffic, twoLaneTraffic } from '../reliability/live-load-models';
import { maximumLoad } from '../reliability/maximum-load';
import type { LiveLoadModel } from '../reliability/member-limit-state';
import { normal, type RandomVariable } from '../reliability/random-variable';
import { SU4, TYPE_3S2 } from '../standard-vehicles';
import { grossWeight } from '../vehicle';
import { type CalibrationMember, memberEffect, siteOf, type Traffic } from './members';

export const SIGN_TRUCKS = { 'single-unit': SU4, 'semi-trailer': TYPE_3S2 } as const;
const SIGN_LOADS = { 'single-unit': vehicleLoad(SU4), 'semi-trailer': vehicleLoad(TYPE_3S2) };
export type SignLine = keyof typeof SIGN_TRUCKS;

/** Moses (2001): a bridge posted at 6 kip still sees trucks of 16 kip. */
export const LOWEST_SIGN_KIP = 6;
const HEAVIEST_AT_LOWEST_SIGN_KIP = 16;

/** Eqs. 3.6 and 3.7: the dynamic effect stays the same as the static effect falls. `fall` is S/S*. */
export function postedImpact(impact: RandomVariable, fall: number): RandomVariable {
  const growth = Math.max(1, fall);
  const amplification = 1 + (impact.mean - 1) * growth;
  return normal(impact.name, amplification, (impact.deviation * growth) / amplification);
}

/**
 * The traffic on a member against its posted weight (C-06-13 section 3.3). The maximum load runs in a
 * straight line from Moses' value at the lowest sign to the unposted maximum at the truck's legal weight.
 */
export function postedTraffic(
  member: CalibrationMember,
  line: SignLine,
  lanesLoaded: 1 | 2,
  traffic: Traffic,
): (postedKip: number) => LiveLoadModel {
  const legalKip = grossWeight(SIGN_TRUCKS[line]);
  const effectPerKip = memberEffect(member, SIGN_LOADS[line]) / legalKip;
  const unposted = maximumLoad(lanesLoaded === 2 ? 'two-lanes' : 'one-lane', siteOf(member, traffic));
  const lowest = (lanesLoaded * HEAVIEST_AT_LOWEST_SIGN_KIP * effectPerKip) / member.hl93;
  const trafficModel = lanesLoaded === 2 ? twoLaneTraffic : oneLaneTraffic;
  return (postedKip) => {
    const along = Math.max(0, postedKip - LOWEST_SIGN_KIP) / (legalKip - LOWEST_SIGN_KIP);
    const mean = lowest + along * Math.max(0, unposted.mean - lowest);
    const { terms, impact } = trafficModel({ ...unposted, mean }, member.hl93, member.factors);
    return { terms, impact: impact && postedImpact(impact, unposted.mean / mean) };
  };
}
