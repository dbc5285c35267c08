import type { Random } from '../reliability/random';
import type { TrafficLoading } from '../reliability/site-model';
import { RATIO_BIN } from './histogram';
import type { Estimate } from './methods/missouri';
import { heavyTrucksOf } from './methods/moses';
import { projectSite } from './methods/new-york';
import { deviateOfOneIn, extrapolateOnPaper } from './methods/park';
import { measureSideBySide, sideBySideAt } from './side-by-side';
import { bootstrapFits, type EffectFit, fitEffect } from './site-fit';
import type { SiteTally } from './site-tally';
import { percentileInterval } from './statistics';
import { DESIGN_YEARS, type StudyOptions } from './study-options';
import type { Loadings, ParkValue, SiteResult } from './study-results';
import { probabilityPaper } from './tail-fit';
import { DAYS_PER_YEAR } from './wim-record';

export function byLoading<T>(make: (loading: TrafficLoading) => T): Loadings<T> {
  return { oneLane: make('one-lane'), twoLanes: make('two-lanes'), besidePermit: make('beside-permit') };
}

export interface AnalyzedSite {
  result: SiteResult;
  /** The bootstrap's fits, for each series. */
  refits: EffectFit[][];
}

export function analyzeSite(site: SiteTally, options: StudyOptions, random: Random): AnalyzedSite {
  const sideBySide = measureSideBySide(site.arrivals, site.days);
  const fits = site.effects.map(fitEffect);
  const refits = site.effects.map((counts) => bootstrapFits(counts, options.resamples, random));
  const newYork = (i: number, loading: TrafficLoading): Estimate => ({
    ...projectSite(fits[i], loading, sideBySide, options),
    interval: percentileInterval(refits[i].map((fit) => projectSite(fit, loading, sideBySide, options).mean)),
  });
  const park = (i: number, years: number): ParkValue => {
    const valueOf = ({ topOfCurve }: EffectFit): number =>
      extrapolateOnPaper(topOfCurve, options.adtt, years);
    return { value: valueOf(fits[i]), interval: percentileInterval(refits[i].map(valueOf)) };
  };
  const result: SiteResult = {
    name: site.name,
    kept: site.kept,
    days: site.days.length,
    sideBySide,
    sideBySideUsed: sideBySideAt(sideBySide, options.adtt, options.sideBySide),
    heavyTrucks: heavyTrucksOf(site.weights),
    fits,
    newYork: fits.map((_, i) => byLoading((loading) => newYork(i, loading))),
    park: fits.map((_, i) => ({ period: park(i, options.years), designLife: park(i, DESIGN_YEARS) })),
    designLifeDeviate: deviateOfOneIn(options.adtt * DAYS_PER_YEAR * DESIGN_YEARS),
    probabilityPlots: options.spans.map((_, i) => probabilityPaper(site.effects[2 * i], RATIO_BIN)),
  };
  return { result, refits };
}
