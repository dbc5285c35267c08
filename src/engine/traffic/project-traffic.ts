import { InputError } from '../input-error';
import { lowestBy } from '../numeric';
import { maximumLoad } from '../reliability/maximum-load';
import { Random } from '../reliability/random';
import { type MissouriProjection, projectMissouri, tooFewToSimulate } from './methods/missouri';
import { type LanePair, midspanMomentOf3S2, mosesTrucks } from './methods/moses';
import { overSites, projectSite, siteModelOf } from './methods/new-york';
import { extrapolateOnPaper } from './methods/park';
import { type EffectFit, LEAST_TRUCKS } from './site-fit';
import { type AnalyzedSite, analyzeSite, byLoading } from './site-result';
import { type Interval, meanOf, percentileInterval } from './statistics';
import { RATING_YEARS, type StudyOptions } from './study-options';
import type { MethodComparison, NewYorkProjection, Projections, SiteResult } from './study-results';
import { projectionWarnings, tooFewRecords } from './study-warnings';
import { seriesOf, type Tally } from './tally';

const HEADLINE_SPAN_FT = 100;

/** The interval of an average over the sites, each resampled on its own. */
function intervalOverSites(
  sites: readonly AnalyzedSite[],
  series: number,
  valueOf: (fit: EffectFit, site: SiteResult) => number,
): Interval {
  return percentileInterval(
    sites[0].refits[series].map((_, resample) =>
      meanOf(sites.map(({ refits, result }) => valueOf(refits[series][resample], result))),
    ),
  );
}

function projectNewYork(sites: readonly AnalyzedSite[], options: StudyOptions): NewYorkProjection[] {
  return seriesOf(options.spans).map((series, i) => ({
    ...series,
    ...byLoading((loading) => ({
      ...overSites(
        sites.map(({ result }) => projectSite(result.fits[i], loading, result.sideBySide, options)),
      ),
      interval: intervalOverSites(
        sites,
        i,
        (fit, site) => projectSite(fit, loading, site.sideBySide, options).mean,
      ),
    })),
  }));
}

function compareMethods(
  sites: readonly AnalyzedSite[],
  newYork: readonly NewYorkProjection[],
  missouri: readonly MissouriProjection[],
  { spans, adtt, years }: StudyOptions,
): MethodComparison[] {
  return spans.map((span, index) => {
    const moment = 2 * index;
    const { oneLane, twoLanes, hl93 } = newYork[moment];
    const simulated = missouri.at(moment);
    const moses = sites.map(({ result }) => mosesTrucks(result.heavyTrucks, adtt, years));
    const mosesRatio = (lanes: keyof LanePair): number =>
      (meanOf(moses.map((trucks) => trucks[lanes])) * midspanMomentOf3S2(span)) / hl93;
    const published = byLoading((loading) => maximumLoad(loading, { span, adtt, effect: 'moment' }).mean);
    return {
      span,
      newYork: { oneLane, twoLanes },
      missouri: simulated ? { oneLane: simulated.oneLane.period, twoLanes: simulated.twoLanes.period } : null,
      park: {
        value: meanOf(sites.map(({ result }) => result.park[moment].period.value)),
        interval: intervalOverSites(sites, moment, (fit) => extrapolateOnPaper(fit.topOfCurve, adtt, years)),
      },
      moses: { oneLane: mosesRatio('oneLane'), twoLanes: mosesRatio('twoLanes') },
      published: { oneLane: published.oneLane, twoLanes: published.twoLanes },
    };
  });
}

/** The maximum loads of screened traffic, by each method. Refuses traffic that is too little to project. */
export function projectTraffic(name: string, tally: Tally, options: StudyOptions): Projections {
  const random = new Random(options.seed, 2);
  const sites = tally.sites
    .filter(({ kept }) => kept >= LEAST_TRUCKS)
    .map((site) => analyzeSite(site, options, random));
  if (sites.length === 0) throw new InputError({ file: name, message: tooFewRecords(tally) });
  const results = sites.map(({ result }) => result);
  const newYork = projectNewYork(sites, options);
  const missouriUnavailable = tooFewToSimulate(tally.pool, options.adtt);
  const missouri = missouriUnavailable ? [] : projectMissouri(tally.pool, options);
  const { span, oneLane, twoLanes } = lowestBy(newYork, (series) => Math.abs(series.span - HEADLINE_SPAN_FT));
  const series = seriesOf(options.spans);
  return {
    ...{ span, oneLane, twoLanes, options, series, newYork, missouri, missouriUnavailable },
    comparison: compareMethods(sites, newYork, missouri, options),
    sites: results,
    // β and its target are for five years, whatever period the study shows.
    siteModel: siteModelOf(name, series, results, { ...options, years: RATING_YEARS }),
    warnings: projectionWarnings(tally, results, options),
  };
}
