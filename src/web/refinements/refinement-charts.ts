import { type CrossSection, deckWidth } from '../../engine/analysis/cross-section';
import type { DistributionFactors } from '../../engine/capacity/distribution-factors';
import type { Sensitivity } from '../../engine/reliability/system/sensitivities';
import type { ComparedSection } from '../../refinements/refinement-types';
import type { SystemAnalysis } from '../../refinements/system-analysis';
import { type Chart, chart } from '../charts/chart';
import type { Series } from '../charts/chart-spec';
import { number } from '../pages/filters';

const LOADINGS: [keyof DistributionFactors, string][] = [
  ['oneLane', 'One lane'],
  ['multiLane', 'Several lanes'],
];
const POSITIONS = { curb: 'At the curb', middle: 'In the middle', line: 'On its line' };
const BAR_WIDTH = 0.36;

export function sharesChart({ members, before, place }: ComparedSection, section: CrossSection): Chart {
  const isSlab = section.kind === 'slab';
  const [from, to] = isSlab ? [0, deckWidth(section)] : [0.5, members.length + 0.5];
  const refined = LOADINGS.map(([key, name], color): Series => {
    const points = members.map(
      (member, i) => [isSlab ? member.across : i + 1 + (color - 0.5) * BAR_WIDTH, member[key]] as const,
    );
    return { name: `${name}, refined`, kind: isSlab ? 'line' : 'bars', barWidth: BAR_WIDTH, color, points };
  });
  const unrefined = LOADINGS.filter(([key]) => Number.isFinite(before[key])).map(
    ([key, name], color): Series => ({
      name: `${name}, before`,
      kind: 'line',
      dashed: true,
      color,
      points: [from, to].map((x) => [x, before[key]]),
    }),
  );
  const ticks = members.map((_, i) => ({ value: i + 1, label: String(i + 1) }));
  return chart({
    title: `${isSlab ? 'The share of each foot' : "Each girder's share"} for ${place}`,
    description:
      'Each value has the trucks at their worst for that place. The dashed lines are the factors before refining.',
    x: isSlab
      ? { label: 'From the left edge (ft)', domain: [from, to] }
      : { label: 'Girder, from the left', domain: [from, to], ticks },
    y: { label: isSlab ? 'Lanes per foot' : 'Lanes per girder', includeZero: true },
    series: [...refined, ...unrefined],
  });
}

export function curvesChart({
  loadDeflection: { vehicle, curves, deflectionLimit },
  settings,
}: SystemAnalysis): Chart {
  const reached = curves.map(
    ({ position, capacity }) => `${POSITIONS[position]}: ${number(capacity, 0)} kip.`,
  );
  return chart({
    title: `Load and deflection under ${vehicle}`,
    description: `The gross weight at the deflection limit. ${reached.join(' ')}`,
    x: { label: 'Greatest deflection (in)' },
    y: { label: 'Gross weight (kip)' },
    series: curves.map(({ position, points }) => ({
      name: POSITIONS[position],
      kind: 'line',
      points: points.map(({ deflection, grossWeight }) => [12 * deflection, grossWeight]),
    })),
    guides: [
      { axis: 'x', value: 12 * deflectionLimit, label: `Span/${settings.deflectionRatio}` },
      { axis: 'y', value: curves[0].capacity / curves[0].multiple || 0, label: 'Its own weight' },
    ],
  });
}

export function sensitivityCharts({ sensitivities }: SystemAnalysis): Chart[] {
  const lines = (kind: Sensitivity['kind'], whose: 'girder' | 'system'): Series[] =>
    sensitivities
      .filter((one) => one.kind === kind)
      .map(({ name, points }, color) => ({
        name,
        color,
        kind: 'line-points',
        dashed: kind === 'load',
        points: points.map((point) => [100 * point.change, point[whose]]),
      }));
  return (['girder', 'system'] as const).map((whose) =>
    chart({
      title: `Sensitivity of the ${whose}'s β`,
      description:
        'β as one strength falls (solid lines) or one load rises (dashed lines). The steepest line matters most.',
      x: { label: 'Change to the unsafe side (%)' },
      y: { label: 'β' },
      series: [...lines('strength', whose), ...lines('load', whose)],
    }),
  );
}
