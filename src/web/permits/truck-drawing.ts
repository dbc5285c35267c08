import { sum } from '../../engine/numeric';
import type { WeightViolation } from '../../engine/rating/results';
import { axleOffsets, type Vehicle } from '../../engine/vehicle';
import { feetInches, number } from '../pages/filters';

const WIDTH = 480;
const MARGIN = 34;
const MOST_PIXELS_PER_FT = 9;
/** Axles this close are labeled as one group. */
const GROUP_FT = 8;
const CHARACTER_WIDTH = 7;
const MOST_BRACKET_ROWS = 4;

interface Label {
  x: number;
  text: string;
}

/** A side view, in the units of an SVG 480 wide. Labels that would collide are left out. */
export interface TruckDrawing {
  width: number;
  front: number;
  rear: number;
  radius: number;
  wheels: { x: number; over: boolean }[];
  axleNumbers: Label[];
  groupWeights: Label[];
  spacings: Label[];
  brackets: { from: number; to: number; row: number }[];
  bracketRows: number;
}

function uncrowded(labels: Label[]): Label[] {
  let free = -Infinity;
  return labels.filter(({ x, text }) => {
    const half = (text.length * CHARACTER_WIDTH) / 2;
    if (x - half < free) return false;
    free = x + half + 1;
    return true;
  });
}

function bracketsOf(violations: readonly WeightViolation[], xs: number[]): TruckDrawing['brackets'] {
  const lastAxles: number[] = [];
  return violations.flatMap(({ firstAxle, lastAxle }) => {
    const free = lastAxles.findIndex((last) => last < firstAxle);
    const row = free < 0 ? lastAxles.length : free;
    if (row >= MOST_BRACKET_ROWS) return [];
    lastAxles[row] = lastAxle;
    return { from: xs[firstAxle - 1], to: xs[lastAxle - 1], row };
  });
}

export function drawTruck(vehicle: Vehicle, violations: readonly WeightViolation[]): TruckDrawing {
  const { axles } = vehicle;
  const offsets = axleOffsets(vehicle);
  const length = offsets[offsets.length - 1];
  const scale = Math.min(MOST_PIXELS_PER_FT, (WIDTH - 2 * MARGIN) / length);
  const xs = offsets.map((offset) => Math.round(WIDTH / 2 + (offset - length / 2) * scale));
  const groups = violations.filter(({ rule }) => rule !== 'gross');
  const starts = axles.flatMap(({ spacing }, i) => (i === 0 || spacing > GROUP_FT ? [i] : []));
  const closest = Math.min(...axles.slice(1).map(({ spacing }) => spacing));
  const brackets = bracketsOf(groups, xs);
  return {
    width: WIDTH,
    front: xs[0],
    rear: xs[xs.length - 1],
    radius: Math.max(3, Math.min(11, Math.floor((closest * scale) / 2) - 1)),
    wheels: xs.map((x, i) => ({
      x,
      over: groups.some(({ firstAxle, lastAxle }) => firstAxle <= i + 1 && i < lastAxle),
    })),
    axleNumbers: uncrowded(xs.map((x, i) => ({ x, text: String(i + 1) }))),
    groupWeights: uncrowded(
      starts.map((first, i) => {
        const end = starts[i + 1] ?? axles.length;
        const kip = sum(axles.slice(first, end).map(({ weight }) => weight));
        return { x: (xs[first] + xs[end - 1]) / 2, text: number(kip * 1000, 0) };
      }),
    ),
    spacings: uncrowded(
      axles
        .map(({ spacing }, i) => ({
          x: (xs[i] + xs[i - 1]) / 2,
          text: feetInches(spacing),
          room: spacing * scale,
        }))
        .filter(({ text, room }) => room >= text.length * (CHARACTER_WIDTH - 1.5)),
    ),
    brackets,
    bracketRows: Math.max(0, ...brackets.map(({ row }) => row + 1)),
  };
}
