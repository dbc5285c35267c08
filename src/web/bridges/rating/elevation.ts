import type { Diagrams } from '../../../bridges/ratings/diagrams';
import { sum } from '../../../engine/numeric';
import { feet } from '../../../engine/rating/phrases';
import type { PlacedAxle, RatingWorking } from '../../../engine/rating/results';
import { PLOT_SIDES } from '../../charts/chart';
import { number } from '../../pages/filters';

const BETWEEN_TRUCKS_FT = 29;
const SPANS_BESIDE = 2;
const LETTER_WIDTH = 9;
const WEIGHT_LABEL_WIDTH = 30;

export type Stretch = readonly [from: number, to: number];

/** The side view of a unit, placed across the same width as the plots under it. */
export interface Elevation {
  description: string;
  deck: Stretch;
  supports: number[];
  spans: { from: number; to: number; label?: string }[];
  section: number;
  bodies: Stretch[];
  wheelRadius: number;
  wheels: number[];
  weights: { x: number; label: string }[];
}

/** The feet to show: the section's span, two spans on each side, and every axle. */
export function stretchAround({ supports, axles }: Diagrams, at: number): Stretch {
  const next = Math.max(
    1,
    supports.findIndex((support) => support >= Math.min(at, supports[supports.length - 1])),
  );
  const ends = [
    supports[Math.max(0, next - 1 - SPANS_BESIDE)],
    supports[Math.min(supports.length - 1, next + SPANS_BESIDE)],
  ];
  const places = [...ends, ...axles.map((axle) => axle.at)];
  return [Math.min(...places), Math.max(...places)];
}

/** The lane-type loads are two equal trucks, far apart. */
function bodiesOf(axles: readonly PlacedAxle[]): Stretch[] {
  const [front, rear] = [axles.slice(0, axles.length / 2), axles.slice(axles.length / 2)];
  const isPair =
    front.length >= 3 &&
    rear.every(({ weight }, i) => weight === front[i]?.weight) &&
    rear[0].at - front[front.length - 1].at > BETWEEN_TRUCKS_FT;
  return (isPair ? [front, rear] : [axles]).map((truck) => [truck[0].at, truck[truck.length - 1].at]);
}

/** Axles too close for a label each share one, which gives their sum. */
function weightsOf(axles: readonly PlacedAxle[], x: (at: number) => number): Elevation['weights'] {
  const groups: PlacedAxle[][] = [];
  axles.forEach((axle, i) => {
    if (i > 0 && x(axle.at) - x(axles[i - 1].at) < WEIGHT_LABEL_WIDTH) groups[groups.length - 1].push(axle);
    else groups.push([axle]);
  });
  return groups.map((group) => ({
    x: x((group[0].at + group[group.length - 1].at) / 2),
    label: number(Number(sum(group.map(({ weight }) => weight)).toFixed(1))),
  }));
}

export function elevationOf(diagrams: Diagrams, working: RatingWorking, [from, to]: Stretch): Elevation {
  const perFoot = (PLOT_SIDES.right - PLOT_SIDES.left) / (to - from);
  const x = (at: number): number => Number((PLOT_SIDES.left + (at - from) * perFoot).toFixed(1));
  const all = diagrams.supports;
  const supports = all.filter((at) => at >= from && at <= to);
  const axles = working.axles.toSorted((a, b) => a.at - b.at);
  const closest = Math.min(...axles.slice(1).map((axle, i) => axle.at - axles[i].at));
  return {
    description: `${working.load} where it gives the most ${working.effect.replace('-', ' ')} at ${feet(working.at)}, with its axles from ${feet(axles[0].at)} to ${feet(axles[axles.length - 1].at)}.`,
    deck: [x(Math.max(from, 0)), x(Math.min(to, all[all.length - 1]))],
    supports: supports.map(x),
    spans: supports.slice(1).map((end, i) => {
      const label = feet(end - supports[i]);
      return {
        from: x(supports[i]),
        to: x(end),
        label: (end - supports[i]) * perFoot > LETTER_WIDTH * label.length ? label : undefined,
      };
    }),
    section: x(working.at),
    bodies: bodiesOf(axles).map(([front, rear]) => [x(front), x(rear)]),
    wheelRadius: Math.max(2, Math.min(7, 0.47 * closest * perFoot)),
    wheels: axles.map(({ at }) => x(at)),
    weights: weightsOf(axles, x),
  };
}
