import { governingEffect, type LoadEffect, loadEffects, totalEffect } from '../../analysis/section-effects';
import type { DistributionFactors } from '../../capacity/distribution-factors';
import { lowestBy } from '../../numeric';
import { type LoadCases, permitCases } from '../../reliability/load-cases';
import { isSurelyReliable } from '../../reliability/safe-radius';
import type { Permit } from './permit';
import { type RatedSection, refinedFactors } from '../rated-section';
import {
  byRatingFactor,
  CRAWL_IMPACT_FACTOR,
  IMPACT_FACTOR,
  rateSection,
  type Rating,
  workingOf,
} from '../rating-factor';
import type { Crossing, ReliabilityWorking } from '../results';
import { betaOf, leastReliable, loadedSection, sectionReliability } from '../section-reliability';

/** The permit vehicle's effects at a section, which do not depend on its speed. */
export interface PermitAtSection {
  rated: RatedSection;
  effects: readonly LoadEffect[];
  factors: DistributionFactors;
}

export function placePermit(sections: readonly RatedSection[], permit: Permit): PermitAtSection[] {
  return sections.map((rated) => ({
    rated,
    effects: loadEffects(rated.influences, rated.takesLaneLoad ? permit.loadWithLane : permit.load),
    factors: refinedFactors(rated.bridge, 'permit', rated.place) ?? rated.factors,
  }));
}

export function ratePermit(
  { rated, effects, factors }: PermitAtSection,
  permit: Permit,
  crawl: boolean,
): Rating {
  const { lanes, adtt } = rated.bridge;
  return rateSection(rated, effects, {
    name: permit.vehicle.name,
    level: 'permit',
    loadFactor: crawl ? permit.escorted(adtt) : permit.inTraffic(adtt),
    impactFactor: crawl ? CRAWL_IMPACT_FACTOR : IMPACT_FACTOR,
    distribution: lanes > 1 ? permit.category.distribution : permit.category.oneLaneDistribution,
    factors,
  });
}

/** A permit vehicle over one bridge at one speed. β costs far more than RF, so it waits until it is asked for. */
export class PermitCrossing {
  readonly governing: Rating;
  private lowestReliability?: ReliabilityWorking;

  constructor(
    readonly sections: readonly PermitAtSection[],
    readonly permit: Permit,
    readonly crawl: boolean,
  ) {
    const ratings = sections.map((section) => ratePermit(section, permit, crawl));
    this.governing = lowestBy(ratings, byRatingFactor);
  }

  get ratingFactor(): number {
    return this.governing.ratingFactor;
  }

  /** The least reliable section among those that might be under 1.5; undefined if none might. */
  get doubtfulReliability(): ReliabilityWorking | undefined {
    const doubtful = this.sections.filter(
      (placed) =>
        !isSurelyReliable(placed.rated.section, this.loadCases(placed, placed.rated.staticHl93Bound)),
    );
    return doubtful.length > 0 ? this.leastReliableOf(doubtful) : undefined;
  }

  get reliability(): ReliabilityWorking {
    return (this.lowestReliability ??= this.leastReliableOf(this.sections));
  }

  result(): Crossing {
    const { crawl, ratingFactor, reliability } = this;
    return {
      crawl,
      ratingFactor,
      beta: betaOf(reliability),
      governing: workingOf(this.governing),
      reliability,
    };
  }

  private leastReliableOf(sections: readonly PermitAtSection[]): ReliabilityWorking {
    return leastReliable(
      sections.map((placed) =>
        sectionReliability(placed.rated, this.loadCases(placed, placed.rated.staticHl93)),
      ),
    );
  }

  private loadCases({ rated, effects, factors }: PermitAtSection, hl93: number): LoadCases {
    const { category, grossKip } = this.permit;
    return permitCases(
      loadedSection(rated, factors, hl93),
      {
        effect: totalEffect(governingEffect(effects)),
        divisibleGrossKip: category.divisible ? grossKip : undefined,
      },
      this.crawl ? 'crawl' : category.trips,
    );
  }
}
