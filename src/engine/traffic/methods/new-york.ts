import { maximumLoad, TABLE_SPANS_FT } from '../../reliability/maximum-load';
import {
  type SiteModel,
  type SiteModelPoint,
  TRAFFIC_LOADINGS,
  type TrafficLoading,
} from '../../reliability/site-model';
import { gumbelMoments, largestOfNormal, type Moments } from '../gumbel';
import { type SideBySide, sideBySideAt } from '../side-by-side';
import type { EffectFit } from '../site-fit';
import { deviationOf, meanOf } from '../statistics';
import type { Series } from '../tally';
import { DAYS_PER_YEAR } from '../wim-record';

/** C-06-13 section 3.4 allows for 100 crossings a day under an annual permit. */
const PERMITS_PER_DAY = 100;
/** The largest of fewer would lie under the fitted 5%, so fewer are projected as this many. */
export const LEAST_EVENTS = 20;
/** With fewer sites their spread says little, and the report's is used if it is higher. */
const LEAST_SITES_FOR_SPREAD = 3;

export interface Exposure {
  adtt: number;
  years: number;
  sideBySide?: number;
}

/** A site reduced to what projects it to any volume and period. `fits` follow the study's series. */
export interface FittedSite {
  name: string;
  sideBySide: SideBySide;
  fits: EffectFit[];
}

/** N in C-06-13 Eqs. 2.14 and 3.24. */
export function loadingEvents(
  loading: TrafficLoading,
  site: SideBySide,
  { adtt, years, sideBySide }: Exposure,
): number {
  const perDay = loading === 'beside-permit' ? PERMITS_PER_DAY : adtt;
  const chance = loading === 'one-lane' ? 1 : sideBySideAt(site, adtt, sideBySide).probability;
  return perDay * chance * DAYS_PER_YEAR * years;
}

export function projectSite(
  fit: EffectFit,
  loading: TrafficLoading,
  site: SideBySide,
  exposure: Exposure,
): Moments {
  const events = Math.max(LEAST_EVENTS, loadingEvents(loading, site, exposure));
  return gumbelMoments(largestOfNormal(loading === 'two-lanes' ? fit.twoTrucks : fit.oneTruck, events));
}

export interface SitesMaximum extends Moments {
  /** The COV of the sites' means; null for one site. */
  siteCov: number | null;
}

/** C-06-13 section 2.5: the sites' average, and their spread. */
export function overSites(sites: readonly Moments[]): SitesMaximum {
  const means = sites.map(({ mean }) => mean);
  return {
    mean: meanOf(means),
    cov: meanOf(sites.map(({ cov }) => cov)),
    siteCov: sites.length > 1 ? deviationOf(means) / meanOf(means) : null,
  };
}

/** The ratio to HL-93 rises on short spans, so past the studied ones it follows the report's curve and is not held level. */
function beyondStudiedSpans(points: readonly SiteModelPoint[], adtt: number): SiteModelPoint[] {
  const spans = points.map(({ span }) => span);
  const [shortest, longest] = [Math.min(...spans), Math.max(...spans)];
  return points.flatMap((point) => {
    const reported = (span: number): number =>
      maximumLoad(point.loading, { span, effect: point.effect, adtt }).mean;
    return TABLE_SPANS_FT.filter(
      (span) => (point.span === shortest && span < shortest) || (point.span === longest && span > longest),
    ).map((span) => ({ ...point, span, mean: (point.mean * reported(span)) / reported(point.span) }));
  });
}

/** The maximum loads that β is calculated from, at any volume. */
export function siteModelOf(
  name: string,
  series: readonly Series[],
  sites: readonly FittedSite[],
  exposure: Exposure,
): SiteModel {
  const points = TRAFFIC_LOADINGS.flatMap((loading) =>
    series.map(({ span, effect }, i) => {
      const { mean, cov, siteCov } = overSites(
        sites.map((site) => projectSite(site.fits[i], loading, site.sideBySide, exposure)),
      );
      const reported = maximumLoad(loading, { span, effect, adtt: exposure.adtt }).siteCov;
      const floor = sites.length < LEAST_SITES_FOR_SPREAD ? reported : 0;
      return { loading, effect, span, mean, cov, siteCov: Math.max(siteCov ?? 0, floor) };
    }),
  );
  return { name, points: [...points, ...beyondStudiedSpans(points, exposure.adtt)] };
}
