import { type PlacedAxis, placeAxis } from './axis';
import type { ChartSpec, Point, Series } from './chart-spec';

const WIDTH = 560;
const MARGIN = { top: 14, right: 22, bottom: 56, left: 78 };
/** For a drawing that lines up with a chart. */
export const PLOT_SIDES = { left: MARGIN.left, right: WIDTH - MARGIN.right };
const COLORS = 6;
const MOST_TABULATED_POINTS = 200;

interface Mark extends Omit<Series, 'points'> {
  /** SVG path data. */
  line: string;
  fill: string;
  dots: string;
}

/** A chart laid out for the `chart` macro, which draws it as SVG. */
export interface Chart {
  spec: ChartSpec;
  width: number;
  height: number;
  plot: Record<'left' | 'right' | 'top' | 'bottom', number>;
  xTicks: PlacedAxis['ticks'];
  yTicks: PlacedAxis['ticks'];
  zero: number | null;
  marks: Mark[];
  guides: { axis: 'x' | 'y'; at: number; label?: string }[];
  /** Whether the values are few enough to list under it. */
  tabulated: boolean;
}

function halfBar({ kind, points, barWidth }: Series): number {
  if (kind !== 'bars') return 0;
  const gaps = points.slice(1).map(([x], i) => Math.abs(x - points[i][0]));
  return (barWidth ?? (gaps.length > 0 ? Math.min(...gaps) : 1)) / 2;
}

function markOf(series: Series, x: PlacedAxis, y: PlacedAxis, base: number): Mark {
  const { points, ...style } = series;
  const { kind } = series;
  const placed = points.map(([px, py]) => `${x.place(px)},${y.place(py)}`);
  const half = halfBar(series);
  const bar = ([px, py]: Point): string =>
    `M${x.place(px - half)},${base}V${y.place(py)}H${x.place(px + half)}V${base}Z`;
  const mark = { ...style, line: '', fill: '', dots: '' };
  if (points.length === 0) return mark;
  if (kind === 'bars') return { ...mark, fill: points.map(bar).join('') };
  if (kind !== 'points') mark.line = `M${placed.join('L')}`;
  if (kind === 'area') mark.fill = `${mark.line}V${base}H${x.place(points[0][0])}Z`;
  if (kind.endsWith('points')) mark.dots = placed.map((point) => `M${point}h0`).join('');
  return mark;
}

/** Lays out any mix of lines, points, areas and bars on one pair of axes. */
export function chart(spec: ChartSpec): Chart {
  const { guides = [], height = 320 } = spec;
  const drawable = ([x, y]: Point): boolean =>
    Number.isFinite(x + y) && !(spec.x.log && x <= 0) && !(spec.y.log && y <= 0);
  const series = spec.series.map((one, i) => ({
    ...one,
    color: (one.color ?? i) % COLORS,
    points: one.points.filter(drawable),
  }));
  const guideValues = (axis: string): number[] => guides.filter((g) => g.axis === axis).map((g) => g.value);
  const xs = series.flatMap((one) => {
    const half = halfBar(one);
    return one.points.flatMap(([x]) => [x - half, x + half]);
  });
  const ys = series.flatMap(({ points }) => points.map(([, y]) => y));
  const plot = { ...MARGIN, right: WIDTH - MARGIN.right, bottom: height - MARGIN.bottom };
  const includeZero = series.some(({ kind }) => kind === 'bars' || kind === 'area');
  const x = placeAxis(spec.x, [...xs, ...guideValues('x')], [plot.left, plot.right]);
  const y = placeAxis({ includeZero, ...spec.y }, [...ys, ...guideValues('y')], [plot.bottom, plot.top]);
  const zero = y.place(0) >= plot.top && y.place(0) <= plot.bottom ? y.place(0) : null;
  return {
    spec,
    width: WIDTH,
    height,
    plot,
    xTicks: x.ticks,
    yTicks: y.ticks,
    zero,
    marks: series.map((one) => markOf(one, x, y, zero ?? plot.bottom)),
    guides: guides.map(({ axis, value, label }) => ({
      axis,
      label,
      at: (axis === 'x' ? x : y).place(value),
    })),
    tabulated: ys.length <= MOST_TABULATED_POINTS,
  };
}
