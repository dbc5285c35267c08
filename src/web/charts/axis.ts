import { scaleLinear, scaleLog } from 'd3-scale';
import { number } from '../pages/filters';
import type { Axis } from './chart-spec';

export interface PlacedAxis {
  place: (value: number) => number;
  ticks: { at: number; label: string }[];
}

function extent(values: readonly number[], { includeZero, log }: Axis): [number, number] {
  const usable = [...values, ...(includeZero ? [0] : [])].filter((value) => !log || value > 0);
  if (usable.length === 0) return log ? [1, 10] : [0, 1];
  const low = usable.reduce((a, b) => Math.min(a, b));
  const high = usable.reduce((a, b) => Math.max(a, b));
  if (low < high) return [low, high];
  return log ? [low / 10, high * 10] : [low - 1, high + 1];
}

export function placeAxis(axis: Axis, values: readonly number[], range: [number, number]): PlacedAxis {
  const count = 5;
  const scale = (axis.log ? scaleLog() : scaleLinear())
    .domain(axis.domain ?? extent(values, axis))
    .range(range);
  if (!axis.domain) scale.nice(count);
  const format = scale.tickFormat(count, axis.log ? '~g' : undefined);
  const label = (value: number): string =>
    Math.abs(value) >= 1e5 ? `${number(value / 1000)}k` : format(value);
  const ticks =
    axis.ticks ??
    scale
      .ticks(count)
      .filter(format)
      .map((value) => ({ value, label: label(value) }));
  const place = (value: number): number => Math.round(scale(value) * 10) / 10;
  return { place, ticks: ticks.map((tick) => ({ at: place(tick.value), label: tick.label })) };
}
