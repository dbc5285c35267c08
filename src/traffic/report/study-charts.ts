import { DESIGN_YEARS } from '../../engine/traffic/study-options';
import type { MethodComparison, SiteResult } from '../../engine/traffic/study-results';
import type { ChartSpec, Series } from '../../web/charts/chart-spec';
import type { TrafficStudy } from '../study/study-types';
import { spanText } from './report';

export const METHODS = {
  newYork: 'New York',
  missouri: 'Missouri',
  park: 'Park',
  moses: 'Moses',
  published: 'C-06-13 table',
};

export function comparisonChart({ comparison }: TrafficStudy, lanes: 'oneLane' | 'twoLanes'): ChartSpec {
  const values: Record<keyof typeof METHODS, (row: MethodComparison) => number | undefined> = {
    newYork: (row) => row.newYork[lanes].mean,
    missouri: (row) => row.missouri?.[lanes].mean,
    park: (row) => (lanes === 'oneLane' ? row.park.value : undefined),
    moses: (row) => row.moses[lanes],
    published: (row) => row.published[lanes],
  };
  const series = (Object.keys(METHODS) as (keyof typeof METHODS)[]).map((method, color): Series => ({
    name: METHODS[method],
    kind: 'line-points',
    color,
    dashed: method === 'published',
    points: comparison
      .toSorted((a, b) => a.span - b.span)
      .map((row) => [row.span, values[method](row) ?? NaN]),
  }));
  return {
    title: lanes === 'oneLane' ? 'One lane' : 'Two lanes',
    description: 'The maximum midspan moment against span, by each method. The table gives the values.',
    x: { label: 'Span (ft)' },
    y: { label: 'Maximum over HL-93' },
    series: series.filter(({ points }) => Number.isFinite(points[0][1])),
  };
}

/** One site's midspan moments on normal probability paper, with the lines that are fitted to them. */
export function probabilityChart(study: TrafficStudy, site: SiteResult, span: number): ChartSpec {
  const index = study.options.spans.indexOf(span);
  const { oneTruck, topOfCurve } = site.fits[2 * index];
  const line = ({ mean, deviation }: typeof oneTruck, from: number): Series['points'] =>
    [from, site.designLifeDeviate].map((deviate) => [mean + deviation * deviate, deviate]);
  return {
    title: `Probability plot: ${site.name}, ${spanText(span)} ft`,
    description:
      "Each truck's midspan moment on normal probability paper. A straight upper tail supports the fitted lines.",
    x: { label: 'Midspan moment over HL-93', includeZero: true },
    y: { label: 'Standard normal deviate' },
    series: [
      {
        name: 'Trucks',
        kind: 'points',
        points: site.probabilityPlots[index].map(({ value, deviate }) => [value, deviate]),
      },
      { name: 'New York: upper 5%', kind: 'line', points: line(oneTruck, 1) },
      { name: 'Park: top of the curve', kind: 'line', dashed: true, points: line(topOfCurve, 2) },
    ],
    guides: [{ axis: 'y', value: site.designLifeDeviate, label: `${DESIGN_YEARS} years` }],
    height: 380,
  };
}
