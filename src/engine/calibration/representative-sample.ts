import type { Bridge } from '../bridge';
import { lowestBy } from '../numeric';
import { deviationOf, meanOf } from '../traffic/statistics';

const SIGNS = [1, -1];

/** The center, the eight corners and the six axial points of a central composite design (Kwon et al. 2010, Eq. 4.3). */
const DESIGN_POINTS: readonly number[][] = [
  [0, 0, 0],
  ...SIGNS.flatMap((a) => SIGNS.flatMap((b) => SIGNS.map((c) => [a, b, c]))),
  ...[0, 1, 2].flatMap((axis) =>
    SIGNS.map((sign) => [0, 1, 2].map((i) => (i === axis ? sign * Math.SQRT2 : 0))),
  ),
];

function typeOf({ units }: Bridge): string {
  const sections = units.flatMap((unit) => unit.sections);
  const { material } = sections.find(({ effect }) => effect === 'positive-moment') ?? sections[0];
  return `${units.some(({ spans }) => spans.length > 1) ? 'continuous' : 'simple'} ${material}`;
}

/** The logarithms of the number of spans, the number of lanes and the longest span. */
function shapeOf({ units, lanes }: Bridge): number[] {
  const spans = units.flatMap((unit) => unit.spans);
  return [spans.length, lanes, Math.max(...spans)].map(Math.log);
}

function sampleOfType(bridges: readonly Bridge[]): readonly Bridge[] {
  if (bridges.length <= DESIGN_POINTS.length) return bridges;
  const shapes = bridges.map(shapeOf);
  const axes = [0, 1, 2].map((axis) => shapes.map((shape) => shape[axis]));
  const [means, deviations] = [axes.map(meanOf), axes.map(deviationOf)];
  let left = bridges.map((bridge, i) => ({
    bridge,
    point: shapes[i].map((value, axis) =>
      deviations[axis] > 1e-9 ? (value - means[axis]) / deviations[axis] : 0,
    ),
  }));
  return DESIGN_POINTS.map((target) => {
    const nearest = lowestBy(left, ({ point }) =>
      Math.hypot(...point.map((value, axis) => value - target[axis])),
    );
    left = left.filter((other) => other !== nearest);
    return nearest.bridge;
  });
}

/** Up to 15 rated bridges of each material and continuity, spread over its range of shapes (Kwon et al. 2010, 4.1). */
export function representativeSample(bridges: readonly Bridge[]): Bridge[] {
  const types = new Map<string, Bridge[]>();
  for (const bridge of bridges) {
    if (!bridge.units.some(({ sections }) => sections.length > 0)) continue;
    const type = typeOf(bridge);
    if (!types.get(type)?.push(bridge)) types.set(type, [bridge]);
  }
  return [...types.values()].flatMap(sampleOfType);
}
