import type { DistributionFactors } from '../capacity/distribution-factors';
import {
  oneLaneTraffic,
  permitAlone,
  permitBesideHeaviest,
  permitBesideOneTruck,
  type PermitEffect,
  twoLaneTraffic,
  twoPermits,
} from './live-load-models';
import { maximumLoad, meanTruckLoad, sideBySideProbability, type TrafficSite } from './maximum-load';
import type { LiveLoadModel } from './member-limit-state';
import { normalCdf, normalQuantile } from './normal';

export const TARGET_BETA = 2;
export const LEAST_BETA = 1.5;

export type ReliabilityCase = 'traffic-one-lane' | 'traffic-two-lanes' | 'I' | 'II' | 'III' | 'IV';

export interface LoadCase {
  case: ReliabilityCase;
  probability: number;
  load: LiveLoadModel;
}

/** The cases behind one β: either the lowest of them, or a mixture of cases that exclude each other. */
export interface LoadCases {
  combination: 'lowest' | 'mixture';
  cases: LoadCase[];
}

export interface LoadedSection {
  site: TrafficSite;
  lanes: number;
  factors: DistributionFactors;
  /** The static HL-93 effect at the section. */
  hl93: number;
}

export function trafficCases({ site, lanes, factors, hl93 }: LoadedSection): LoadCases {
  const cases: LoadCase[] = [
    {
      case: 'traffic-one-lane',
      probability: 1,
      load: oneLaneTraffic(maximumLoad('one-lane', site), hl93, factors),
    },
  ];
  if (lanes > 1) {
    cases.push({
      case: 'traffic-two-lanes',
      probability: 1,
      load: twoLaneTraffic(maximumLoad('two-lanes', site), hl93, factors),
    });
  }
  return { combination: 'lowest', cases };
}

const TWO_PERMITS_PROBABILITY = 0.005;

export function permitCases(
  { site, lanes, factors, hl93 }: LoadedSection,
  permit: PermitEffect,
  crossing: 'annual' | 'single' | 'crawl',
): LoadCases {
  const alone: LoadCase = {
    case: 'I',
    probability: 1,
    load: permitAlone(permit, factors, crossing === 'crawl'),
  };
  if (lanes === 1 || crossing === 'crawl') return { combination: 'lowest', cases: [alone] };
  if (crossing === 'annual') {
    const heaviest = maximumLoad('beside-permit', site);
    return {
      combination: 'lowest',
      cases: [
        alone,
        { case: 'II', probability: TWO_PERMITS_PROBABILITY, load: twoPermits(permit, factors) },
        { case: 'III', probability: 1, load: permitBesideHeaviest(permit, factors, heaviest, hl93) },
      ],
    };
  }
  // The report's unconditional β leaves out the truck alone, and so looks safer than the truck alone.
  const beside = sideBySideProbability(site.adtt);
  alone.probability = 1 - beside;
  const load = permitBesideOneTruck(permit, factors, meanTruckLoad(site.span), hl93);
  return { combination: 'mixture', cases: [alone, { case: 'IV', probability: beside, load }] };
}

/** β = −Φ⁻¹(Σ p·Φ(−βc)), Eqs. 3.29 and 3.30. */
export function unconditionalBeta(cases: readonly { beta: number; probability: number }[]): number {
  if (cases.length === 1 && cases[0].probability === 1) return cases[0].beta;
  const beta = -normalQuantile(
    cases.reduce((total, one) => total + one.probability * normalCdf(-one.beta), 0),
  );
  // A probability that rounds to 0 or 1 leaves the lowest case as a safe stand-in.
  return Number.isFinite(beta) ? beta : Math.min(...cases.map((one) => one.beta));
}

export function combinedBeta(
  combination: LoadCases['combination'],
  cases: readonly { beta: number; probability: number }[],
): number {
  return combination === 'mixture'
    ? unconditionalBeta(cases)
    : Math.min(...cases.map((one) => unconditionalBeta([one])));
}
