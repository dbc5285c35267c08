import { axlesOf, governingEffect, type LoadEffect, totalEffect } from '../analysis/section-effects';
import type { ServiceLimitState } from '../bridge';
import { type DistributionFactors, ONE_LANE_PRESENCE } from '../capacity/distribution-factors';
import { componentFactor, wearingSurfaceFactor } from './member-strength';
import type { RatedSection } from './rated-section';
import type { RatingWorking } from './results';
import type { Distribution } from './rules/rule-set';

export const IMPACT_FACTOR = 1.33;
export const CRAWL_IMPACT_FACTOR = 1.05;

type RatingLevel = 'inventory' | 'operating' | 'legal' | 'permit';

/** γL in the service limit states, after MBE Table 6A.4.2.2-1. A level without one is not checked. */
const SERVICE_FACTORS: Record<ServiceLimitState, Partial<Record<RatingLevel, number>>> = {
  'service-ii': { inventory: 1.3, operating: 1, legal: 1.3, permit: 1 },
  'service-iii': { inventory: 0.8, legal: 1, permit: 1 },
};

/** How a load is factored and shared at one section. */
export interface LoadTerms {
  name: string;
  level: RatingLevel;
  loadFactor: number;
  impactFactor: number;
  distribution: Distribution;
  factors: DistributionFactors;
}

export interface Rating {
  rated: RatedSection;
  terms: LoadTerms;
  effect: LoadEffect;
  limitState: RatingWorking['limitState'];
  /** γL of that limit state. */
  loadFactor: number;
  ratingFactor: number;
}

function distributionFactor({ distribution, factors }: LoadTerms): number {
  if (distribution === 'multi-lane') return factors.multiLane;
  return distribution === 'one-lane' ? factors.oneLane : factors.oneLane / ONE_LANE_PRESENCE;
}

/** A long truck's other axles can cancel all of its effect on a short span, and JSON has no infinity. */
const UNLOADED_RATING_FACTOR = 999;

function ratio(spare: number, liveLoad: number): number {
  const ratingFactor = liveLoad === 0 ? Math.sign(spare) * UNLOADED_RATING_FACTOR : spare / liveLoad;
  if (!Number.isFinite(ratingFactor)) throw new RangeError('A rating factor could not be calculated.');
  return ratingFactor;
}

/** RF = (φc·φs·φ·Rn − 1.25·DC − 1.5·DW) / (γL·DF·(IM·axles + lane)), C-06-13 Eq. 3.14, or the service check if lower. */
export function rateSection(rated: RatedSection, effects: readonly LoadEffect[], terms: LoadTerms): Rating {
  const effect = governingEffect(effects, terms.impactFactor);
  const liveLoad = distributionFactor(terms) * totalEffect(effect, terms.impactFactor);
  const { capacity, factoredDeadLoad } = rated.strength;
  const { loadFactor } = terms;
  const ratingFactor = ratio(capacity - factoredDeadLoad, loadFactor * liveLoad);
  const strength: Rating = { rated, terms, effect, limitState: 'strength', loadFactor, ratingFactor };

  const { service } = rated.section;
  const serviceFactor = service && SERVICE_FACTORS[service.limitState][terms.level];
  if (!serviceFactor) return strength;
  const inService = ratio(service.liveLoadCapacity, serviceFactor * liveLoad);
  if (inService >= ratingFactor) return strength;
  return { ...strength, limitState: service.limitState, loadFactor: serviceFactor, ratingFactor: inService };
}

export const byRatingFactor = ({ ratingFactor }: { ratingFactor: number }): number => ratingFactor;

export function workingOf({
  rated,
  terms,
  effect,
  limitState,
  loadFactor,
  ratingFactor,
}: Rating): RatingWorking {
  const { resistance, phi, systemFactor, dc1, dc2, dw, service } = rated.section;
  const inService = service !== undefined && limitState !== 'strength';
  const share = distributionFactor(terms);
  // Spreading the place into so large an object takes longer than the rating did.
  const { unit, section, at } = rated.place;
  return {
    unit,
    section,
    effect: rated.place.effect,
    at,
    load: terms.name,
    limitState,
    ratingFactor,
    resistance,
    phi,
    conditionFactor: rated.strength.conditionFactor,
    systemFactor,
    capacity: inService ? service.liveLoadCapacity : rated.strength.capacity,
    deadLoads: {
      dc1: { effect: dc1, factor: inService ? 1 : componentFactor(dc1) },
      dc2: { effect: dc2, factor: inService ? 1 : componentFactor(dc2) },
      dw: { effect: dw, factor: inService ? 1 : wearingSurfaceFactor(dw) },
    },
    factoredDeadLoad: inService ? 0 : rated.strength.factoredDeadLoad,
    loadFactor,
    impactFactor: terms.impactFactor,
    distribution: terms.distribution,
    distributionFactor: share,
    axleEffect: effect.axleEffect,
    laneEffect: effect.laneEffect,
    factoredLiveLoad: loadFactor * share * totalEffect(effect, terms.impactFactor),
    axles: axlesOf(effect),
  };
}
