import { interpolate } from '../numeric';
import type { MaximumLoad, SiteModel, TrafficLoading } from './site-model';

export const TABLE_SPANS_FT = [40, 60, 100, 120, 200];
export const TABLE_ADTTS = [100, 1000, 5000];

// Five-year maxima over static HL-93, from C-06-13: a row for each ADTT, a column for each span.
/** Table 2.10 */
const TWO_LANE_MOMENT = [
  [2.05, 1.85, 1.82, 1.8, 1.61],
  [2.48, 2.23, 2.18, 2.15, 1.92],
  [2.72, 2.45, 2.38, 2.35, 2.09],
];
/** Table 2.12 */
const ONE_LANE_MOMENT = [
  [1.89, 1.72, 1.66, 1.62, 1.43],
  [2.09, 1.9, 1.83, 1.79, 1.57],
  [2.22, 2.02, 1.94, 1.9, 1.67],
];
/** Table 2.14 */
const TWO_LANE_SHEAR = [
  [2.01, 2.02, 2.01, 1.95, 1.71],
  [2.42, 2.44, 2.4, 2.33, 2.03],
  [2.66, 2.67, 2.62, 2.54, 2.22],
];
/** Table 3.19 */
const BESIDE_PERMIT = [
  [1.33, 1.21, 1.18, 1.16, 1.03],
  [1.44, 1.31, 1.27, 1.25, 1.11],
  [1.49, 1.36, 1.32, 1.26, 1.15],
];
/** Table 3.23: the mean of one truck, whatever the ADTT. */
const ONE_TRUCK = [0.41, 0.38, 0.38, 0.38, 0.35];

/** Table 2.6 */
const SIDE_BY_SIDE = [0.005, 0.0125, 0.02];

/** Table 3.1, and the averages of Table 3.19. */
const VARIATION: Record<TrafficLoading, { byAdtt: number[]; siteCov: number }> = {
  'one-lane': { byAdtt: [0.06, 0.05, 0.04], siteCov: 0.12 },
  'two-lanes': { byAdtt: [0.08, 0.06, 0.05], siteCov: 0.1 },
  'beside-permit': { byAdtt: [0.11, 0.09, 0.09], siteCov: 0.12 },
};

export interface TrafficSite {
  span: number;
  adtt: number;
  effect: 'moment' | 'shear';
  siteModel?: SiteModel;
}

function lookUp(table: readonly number[][], { span, adtt }: TrafficSite): number {
  const byAdtt = table.map((row) => interpolate(TABLE_SPANS_FT, row, span));
  return interpolate(TABLE_ADTTS, byAdtt, adtt);
}

function tabulatedMean(loading: TrafficLoading, site: TrafficSite): number {
  if (loading === 'beside-permit') return lookUp(BESIDE_PERMIT, site);
  if (site.effect === 'moment')
    return lookUp(loading === 'one-lane' ? ONE_LANE_MOMENT : TWO_LANE_MOMENT, site);
  // One-lane shear has no table: it stands to two-lane shear as the moments do.
  const share = loading === 'one-lane' ? lookUp(ONE_LANE_MOMENT, site) / lookUp(TWO_LANE_MOMENT, site) : 1;
  return share * lookUp(TWO_LANE_SHEAR, site);
}

function measuredLoad(
  loading: TrafficLoading,
  { span, effect, siteModel }: TrafficSite,
): MaximumLoad | undefined {
  const points = siteModel?.points.filter((point) => point.loading === loading && point.effect === effect);
  if (!points?.length) return undefined;
  points.sort((a, b) => a.span - b.span);
  const spans = points.map((point) => point.span);
  const atSpan = (key: keyof MaximumLoad): number =>
    interpolate(
      spans,
      points.map((point) => point[key]),
      span,
    );
  return { mean: atSpan('mean'), cov: atSpan('cov'), siteCov: atSpan('siteCov') };
}

/** From the site's own model where it has this loading and effect, and otherwise from the report's tables. */
export function maximumLoad(loading: TrafficLoading, site: TrafficSite): MaximumLoad {
  const { byAdtt, siteCov } = VARIATION[loading];
  return (
    measuredLoad(loading, site) ?? {
      mean: tabulatedMean(loading, site),
      cov: interpolate(TABLE_ADTTS, byAdtt, site.adtt),
      siteCov,
    }
  );
}

export function meanTruckLoad(span: number): number {
  return interpolate(TABLE_SPANS_FT, ONE_TRUCK, span);
}

/** The chance that another truck is alongside. */
export function sideBySideProbability(adtt: number): number {
  return interpolate(TABLE_ADTTS, SIDE_BY_SIDE, adtt);
}
