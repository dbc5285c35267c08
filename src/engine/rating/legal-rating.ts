import type { Bridge } from '../bridge';
import { lowestBy } from '../numeric';
import { trafficCases } from '../reliability/load-cases';
import type { LegalLoadRating } from './legal-loads';
import type { RatedSection } from './rated-section';
import { workingOf } from './rating-factor';
import type { LegalRating, Posting, ReliabilityWorking } from './results';
import type { RuleSet } from './rules/rule-set';
import { betaOf, leastReliable, loadedSection, sectionReliability } from './section-reliability';
import { assess } from './standing';

export function trafficReliability(rated: RatedSection): ReliabilityWorking {
  return sectionReliability(rated, trafficCases(loadedSection(rated)));
}

function lowestByLoad(ratings: readonly LegalLoadRating[]): Record<string, number> {
  const lowest = new Map<string, number>();
  for (const { terms, ratingFactor } of ratings.map(({ rating }) => rating)) {
    lowest.set(terms.name, Math.min(ratingFactor, lowest.get(terms.name) ?? Infinity));
  }
  return Object.fromEntries(lowest);
}

export function legalRatingOf(
  ratings: readonly LegalLoadRating[],
  reliabilities: readonly ReliabilityWorking[],
): LegalRating {
  const lowest = ratings.length > 0 ? lowestBy(ratings, ({ rating }) => rating.ratingFactor).rating : null;
  const reliability = reliabilities.length > 0 ? leastReliable(reliabilities) : null;
  return {
    ratingFactor: lowest && lowest.ratingFactor,
    loadFactor: lowest && lowest.terms.loadFactor,
    beta: reliability && betaOf(reliability),
    trucks: lowestByLoad(ratings.filter(({ legalLoad }) => !legalLoad.only)),
    laneLoads: lowestByLoad(ratings.filter(({ legalLoad }) => legalLoad.only)),
    governing: lowest && workingOf(lowest),
    reliability,
  };
}

/** A bridge's legal rating and posting, without each section's working. */
export function rateLegal(bridge: Bridge, rules: RuleSet): { legal: LegalRating; posting: Posting } {
  const { standing, legalRatings } = assess(bridge, rules);
  const legal = legalRatingOf(legalRatings, standing.sections.map(trafficReliability));
  return { legal, posting: standing.posting };
}
