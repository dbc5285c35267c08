import { contours } from 'd3-contour';
import { scaleLinear } from 'd3-scale';
import { type CrossSection, deckWidth } from '../../engine/analysis/cross-section';
import type { MomentField } from '../../engine/analysis/deck/deck-model';
import { evenly } from '../../engine/analysis/deck/grid';
import { interpolate } from '../../engine/numeric';
import { type PlacedAxis, placeAxis } from '../charts/axis';
import { number } from '../pages/filters';

const WIDTH = 560;
const MARGIN = { top: 10, right: 22, bottom: 56, left: 62 };
const [COLUMNS, ROWS] = [144, 72];
const LEVELS = 9;
const colorOf = scaleLinear<string>(
  [-1, -0.5, 0, 0.35, 0.7, 1],
  ['#162e51', '#2378c3', '#fdfaf2', '#ffbe2e', '#d54309', '#6f1d1b'],
);

/** A plan of the deck, laid out for the `contour` macro. */
export interface ContourPlot {
  title: string;
  description: string;
  unit: string;
  width: number;
  height: number;
  plot: Record<'left' | 'right' | 'top' | 'bottom', number>;
  xTicks: PlacedAxis['ticks'];
  yTicks: PlacedAxis['ticks'];
  /** From the lowest up; each is painted over the one before. */
  bands: { from: number; to: number; color: string; path: string }[];
  girders: number[];
  wheels: { x: number; y: number }[];
}

/** d3-contour needs an even grid, by rows. */
function resampled({ along, across, moments }: MomentField, xs: number[], ys: number[]): number[] {
  return ys.flatMap((y) => {
    const row = moments.map((section) => interpolate(across, section, y));
    return xs.map((x) => interpolate(along, row, x));
  });
}

export function contourPlot(field: MomentField, section: CrossSection, title: string): ContourPlot {
  const { along, across, moments } = field;
  const [length, breadth] = [along[along.length - 1], deckWidth(section)];
  const inner = WIDTH - MARGIN.left - MARGIN.right;
  const height =
    MARGIN.top + MARGIN.bottom + Math.min(340, Math.max(170, Math.round((inner * breadth) / length)));
  const plot = { ...MARGIN, right: WIDTH - MARGIN.right, bottom: height - MARGIN.bottom };
  const x = placeAxis({ label: '', domain: [0, length] }, [], [plot.left, plot.right]);
  const y = placeAxis({ label: '', domain: [0, breadth] }, [], [plot.top, plot.bottom]);
  const [xs, ys] = [evenly(0, length, COLUMNS), evenly(across[0], across[across.length - 1], ROWS)];
  const [least, most] = [Math.min(...moments.flat()), Math.max(...moments.flat())];
  const peak = Math.max(most, -least);
  const lowest = least > -peak / 100 ? 0 : least;
  const levels = scaleLinear([lowest, most], [0, 1]).nice(LEVELS).ticks(LEVELS);
  const values = resampled(field, xs, ys).map((moment) => Math.max(lowest, moment));
  const tracer = contours().size([xs.length, ys.length]);
  // Value i of the grid stands at i + ½.
  const at = (grid: number[], index: number): number =>
    interpolate([0.5, grid.length - 0.5], [grid[0], grid[grid.length - 1]], index);
  const ring = (points: number[][]): string =>
    `M${points.map(([i, j]) => `${x.place(at(xs, i))},${y.place(at(ys, j))}`).join('L')}Z`;
  const unit = section.kind === 'slab' ? 'kip-ft per foot' : 'kip-ft in a girder';
  const row = moments.findIndex((one) => one.some((moment) => Math.abs(moment) === peak));
  const column = moments[row].findIndex((moment) => Math.abs(moment) === peak);
  return {
    title,
    description: `The greatest is ${number(moments[row][column], 1)} ${unit}, ${number(along[row], 1)} ft along the bridge and ${number(across[column], 1)} ft from its left edge.`,
    unit,
    width: WIDTH,
    height,
    plot,
    xTicks: x.ticks,
    yTicks: y.ticks,
    bands: levels.slice(1).map((to, i) => ({
      from: levels[i],
      to,
      color: colorOf((levels[i] + to) / 2 / peak),
      path: tracer.contour(values, levels[i]).coordinates.flat().map(ring).join(''),
    })),
    girders: section.kind === 'slab' ? [] : across.map((girder) => y.place(girder)),
    wheels: field.wheels.map((wheel) => ({ x: x.place(wheel.along), y: y.place(wheel.across) })),
  };
}
