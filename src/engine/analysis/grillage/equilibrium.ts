import { dot } from '../../numeric';
import type { BandMatrix } from '../band-matrix';
import { addScaled } from '../deck/grid';
import { addStiffness, curvatureOf, type Joint, spread } from './joints';
import type { MomentCurvature } from './moment-curvature';

const MOST_ITERATIONS = 300;
const MOST_LINE_STEPS = 30;
/** Of the live load's work. The load factor errs by about this share. */
const ENERGY_TOLERANCE = 1e-8;

/** Joints that follow their curves, under a fixed dead load and a multiple of a live load. */
export interface LoadedGrillage {
  joints: readonly Joint[];
  curves: readonly MomentCurvature[];
  dead: Float64Array;
  live: Float64Array;
  /** Working space. */
  matrix: BandMatrix;
}

/** How far to go along a step: to where the energy, which is convex, stops falling. */
function stepLength(
  { joints, curves, dead }: LoadedGrillage,
  bent: number[],
  step: Float64Array,
  fall: number,
): number {
  const changes = joints.map((joint) => curvatureOf(joint, step));
  const deadWork = dot(dead, step);
  const slopeAt = (length: number): number =>
    joints.reduce(
      (slope, { extent }, i) =>
        slope + extent * changes[i] * curves[i].momentAt(bent[i] + length * changes[i]),
      -deadWork,
    );
  let [near, nearSlope, far, farSlope] = [0, -fall, 1, slopeAt(1)];
  let length = 1;
  for (
    let tries = 0, slope = Math.max(farSlope, 0);
    Math.abs(slope) > fall / 10 && tries < MOST_LINE_STEPS;
    tries++
  ) {
    // False position, kept off the ends of the bracket, where it would crawl.
    length = near + (far - near) * Math.min(0.9, Math.max(0.1, nearSlope / (nearSlope - farSlope)));
    slope = slopeAt(length);
    if (slope > 0) [far, farSlope] = [length, slope];
    else [near, nearSlope] = [length, slope];
  }
  return length;
}

/**
 * Newton's method, holding the live load's own displacement (live · deflections) where it starts, so
 * that it works on a plastic plateau too. Moves `deflections` to equilibrium and returns the load factor.
 */
export function findEquilibrium(grillage: LoadedGrillage, deflections: Float64Array): number {
  const { joints, curves, dead, live, matrix } = grillage;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const bent = joints.map((joint) => curvatureOf(joint, deflections));
    const unbalanced = dead.slice();
    matrix.clear();
    joints.forEach((joint, i) => {
      spread(joint, -joint.extent * curves[i].momentAt(bent[i]), unbalanced);
      addStiffness(matrix, joint, curves[i].slopeAt(bent[i]));
    });
    matrix.factor();
    const perLoad = matrix.solve(live.slice());
    const loadFactor = -dot(perLoad, unbalanced) / dot(perLoad, live);
    const step = matrix.solve(addScaled(unbalanced, loadFactor, live).slice());
    const fall = dot(unbalanced, step);
    if (fall <= ENERGY_TOLERANCE * Math.abs(loadFactor * dot(live, deflections))) return loadFactor;
    addScaled(deflections, stepLength(grillage, bent, step, fall), step);
  }
  throw new RangeError('The nonlinear grillage did not reach equilibrium.');
}
