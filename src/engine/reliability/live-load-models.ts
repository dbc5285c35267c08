import { type DistributionFactors, ONE_LANE_PRESENCE } from '../capacity/distribution-factors';
import type { LiveLoadModel } from './member-limit-state';
import { gumbel, lognormal, normal, type RandomVariable, shiftedExponential } from './random-variable';
import type { MaximumLoad } from './site-model';

// The variables are those of C-06-13 Table 3.1.
const ONE_LANE_IMPACT = normal('Dynamic amplification', 1.13, 0.09);
export const TWO_LANE_IMPACT = normal('Dynamic amplification', 1.1, 0.055);
const DISTRIBUTION_COV = 0.08;
const ONE_LANE_SAMPLE = normal('Traffic sample size', 1, 0.02);
const TWO_LANE_SAMPLE = normal('Traffic sample size', 1, 0.03);
/** A divisible load runs over its weight by an exponential amount (Eq. 3.16). */
const OVERLOAD_PER_KIP = 0.15;
/** The report did not publish its histogram of single trucks. This lognormal is fitted to Table 3.24. */
const ONE_TRUCK_COV = 0.55;
const ONE_TRUCK_SITE_COV = 0.07;

type Term = LiveLoadModel['terms'][number];

function trafficTerm(
  load: RandomVariable,
  siteCov: number,
  sample: RandomVariable,
  hl93: number,
  share: number,
): Term {
  const site = normal('Site-to-site variation', 1, siteCov);
  return {
    effect: hl93,
    factors: [load, site, sample, normal('Distribution of traffic', share, DISTRIBUTION_COV)],
  };
}

function maximumTerm(
  { mean, cov, siteCov }: MaximumLoad,
  sample: RandomVariable,
  hl93: number,
  share: number,
): Term {
  return trafficTerm(gumbel('Maximum traffic load', mean, cov), siteCov, sample, hl93, share);
}

/** Eq. 2.32. `hl93` is the static HL-93 effect at the section. */
export function oneLaneTraffic(maximum: MaximumLoad, hl93: number, df: DistributionFactors): LiveLoadModel {
  return {
    terms: [maximumTerm(maximum, ONE_LANE_SAMPLE, hl93, df.oneLane / ONE_LANE_PRESENCE)],
    impact: ONE_LANE_IMPACT,
  };
}

/** Eq. 2.31. */
export function twoLaneTraffic(maximum: MaximumLoad, hl93: number, df: DistributionFactors): LiveLoadModel {
  return { terms: [maximumTerm(maximum, TWO_LANE_SAMPLE, hl93, df.multiLane / 2)], impact: TWO_LANE_IMPACT };
}

export interface PermitEffect {
  /** P, static and for one lane. */
  effect: number;
  /** The gross weight of a divisible load, which may be exceeded. */
  divisibleGrossKip?: number;
}

function permitTerm({ effect, divisibleGrossKip }: PermitEffect, share: number): Term {
  const factors = [normal('Distribution of the permit', share, DISTRIBUTION_COV)];
  if (divisibleGrossKip)
    factors.push(shiftedExponential('Overload', 1, 1 / (OVERLOAD_PER_KIP * divisibleGrossKip)));
  return { effect, factors };
}

/** Case I (Eq. 3.18). At crawl speed there is no amplification. */
export function permitAlone(permit: PermitEffect, df: DistributionFactors, crawl = false): LiveLoadModel {
  return {
    terms: [permitTerm(permit, df.oneLane / ONE_LANE_PRESENCE)],
    impact: crawl ? undefined : ONE_LANE_IMPACT,
  };
}

/** Case II (Eq. 3.20), given that two are side by side. */
export function twoPermits(permit: PermitEffect, df: DistributionFactors): LiveLoadModel {
  return { terms: [permitTerm(permit, df.multiLane)], impact: TWO_LANE_IMPACT };
}

/** What the second lane adds to a girder (LRFD 4.6.2.2.5). It is never counted as relief. */
function adjacentShare(df: DistributionFactors): number {
  return Math.max(0, df.multiLane - df.oneLane / ONE_LANE_PRESENCE);
}

function besideTraffic(permit: PermitEffect, df: DistributionFactors, traffic: Term): LiveLoadModel {
  return { terms: [permitTerm(permit, df.oneLane / ONE_LANE_PRESENCE), traffic], impact: TWO_LANE_IMPACT };
}

/** Case III (Eq. 3.26): beside the heaviest truck of five years. */
export function permitBesideHeaviest(
  permit: PermitEffect,
  df: DistributionFactors,
  maximum: MaximumLoad,
  hl93: number,
): LiveLoadModel {
  return besideTraffic(permit, df, maximumTerm(maximum, ONE_LANE_SAMPLE, hl93, adjacentShare(df)));
}

/** Case IV (Eq. 3.28), given that one truck is alongside. `meanTruck` is its mean effect over HL-93. */
export function permitBesideOneTruck(
  permit: PermitEffect,
  df: DistributionFactors,
  meanTruck: number,
  hl93: number,
): LiveLoadModel {
  const truck = lognormal('Truck alongside', meanTruck, ONE_TRUCK_COV);
  return besideTraffic(
    permit,
    df,
    trafficTerm(truck, ONE_TRUCK_SITE_COV, ONE_LANE_SAMPLE, hl93, adjacentShare(df)),
  );
}
