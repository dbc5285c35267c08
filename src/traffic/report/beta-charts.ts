import type { BetaSummary } from '../../engine/calibration/solve-factor';
import type { MemberBeta } from '../../engine/calibration/legal';
import { cached } from '../../engine/cached';
import { decimal, roundedDown, words } from '../../formats/display';
import type { ChartSpec, Guide, Point, Series } from '../../web/charts/chart-spec';
import { type ReportTable, spanText } from './report';

const MOST_SERIES = 6;
const MOST_POINTS = 1500;
const MOST_BRIDGES_LISTED = 120;

export interface Targets {
  targetBeta: number;
  leastBeta?: number;
}

export function targetGuides({ targetBeta, leastBeta }: Targets): Guide[] {
  const least: Guide[] =
    leastBeta === undefined || leastBeta === targetBeta
      ? []
      : [{ axis: 'y', value: leastBeta, label: 'Least' }];
  return [{ axis: 'y', value: targetBeta, label: 'Target' }, ...least];
}

export const betaCells = ({ mean, min, max }: BetaSummary): string[] =>
  [mean, min, max].map((beta) => decimal(beta, 2));

/** A line for each girder spacing where the set is a grid of them, and otherwise a point for each section. */
export function betaChart(title: string, members: readonly MemberBeta[], targets: Targets): ChartSpec {
  const spacings = new Set(members.map(({ spacing }) => spacing));
  const spans = new Set(members.map(({ span }) => span));
  const grid =
    !spacings.has(undefined) && spacings.size <= MOST_SERIES && spacings.size * spans.size === members.length;
  const stride = Math.ceil(members.length / MOST_POINTS);
  const groups = new Map<string, Point[]>();
  // Thinning from the lowest β up keeps the lowest in the picture.
  for (const { spacing, effect, span, beta } of members
    .toSorted((a, b) => a.beta - b.beta)
    .filter((_, i) => i % stride === 0)) {
    cached(groups, grid ? `Girders at ${spacing} ft` : words(effect), () => []).push([span, beta]);
  }
  const series = [...groups]
    .sort(([one], [other]) => one.localeCompare(other, 'en', { numeric: true }))
    .map(([name, points]): Series => ({
      name,
      kind: grid ? 'line-points' : 'points',
      points: points.sort(([a], [b]) => a - b),
    }));
  return {
    title,
    description: `The reliability index of ${members.length} sections against their span, with the target of ${targets.targetBeta}.`,
    x: { label: 'Span (ft)' },
    y: { label: 'Reliability index β' },
    series,
    guides: targetGuides(targets),
  };
}

/** Each bridge's lowest β under each heading, from the lowest up. */
export function bridgeTable(
  caption: string,
  columns: readonly [heading: string, members: readonly MemberBeta[]][],
): ReportTable {
  const bridges = new Map<string, { span: number; betas: number[] }>();
  columns.forEach(([, members], column) => {
    for (const { bridge, span, beta } of members) {
      const row = cached(bridges, bridge, () => ({ span, betas: columns.map(() => Infinity) }));
      row.span = Math.max(row.span, span);
      row.betas[column] = Math.min(row.betas[column], beta);
    }
  });
  const rows = [...bridges].sort(([, one], [, other]) => Math.min(...one.betas) - Math.min(...other.betas));
  return {
    caption:
      rows.length > MOST_BRIDGES_LISTED
        ? `${caption} (the lowest ${MOST_BRIDGES_LISTED} of ${rows.length})`
        : caption,
    headings: ['Bridge', '#Span (ft)', ...columns.map(([heading]) => `#${heading}`)],
    rows: rows
      .slice(0, MOST_BRIDGES_LISTED)
      .map(([bridge, { span, betas }]) => [
        bridge,
        spanText(span),
        ...betas.map((beta) => roundedDown(Number.isFinite(beta) ? beta : null, 2)),
      ]),
  };
}
