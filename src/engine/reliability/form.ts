import { dot } from '../numeric';
import type { LimitState } from './limit-state';
import { fromStandardNormal, transformSlope } from './random-variable';

export interface FormResult {
  /** Meaningless unless `converged`. */
  beta: number;
  converged: boolean;
  iterations: number;
  /** The most likely failure point, in each variable's own units and in standard normal space. */
  designPoint: number[];
  standardPoint: number[];
  /** Direction cosines α: positive for a load, negative for a resistance. Their squares add to 1. */
  sensitivities: number[];
}

/** About ten are usual. Where two ways to fail are nearly as likely, the steps creep for hundreds. */
const MOST_ITERATIONS = 20_000;
const MOST_HALVINGS = 30;
/** In standard deviations: from the failure surface, and from its normal through the origin. β errs by the square of the second. */
const SURFACE_TOLERANCE = 1e-6;
const ALIGNMENT_TOLERANCE = 1e-4;

/** Filled with a fraction first, so that V8 stores doubles from the start and the loops see one kind of array. */
function zeros({ variables }: LimitState): number[] {
  const values = [0.5];
  for (let i = 0; i < variables.length; i++) values[i] = 0;
  return values;
}

/** g at the standard normal point `u`; fills `x`, and the gradient with respect to u. */
function marginAt(state: LimitState, u: readonly number[], x: number[], gradient: number[]): number {
  const { variables } = state;
  for (let i = 0; i < u.length; i++) x[i] = fromStandardNormal(variables[i], u[i]);
  const margin = state.margin(x, gradient);
  for (let i = 0; i < u.length; i++) gradient[i] *= transformSlope(variables[i], u[i], x[i]);
  return margin;
}

/**
 * The first-order reliability method: Hasofer–Lind–Rackwitz–Fiessler steps, each halved until it
 * lowers the merit ½|u|² + c|g| (Zhang and Der Kiureghian 1995), since full steps can cycle.
 */
export function form(state: LimitState, mostIterations = MOST_ITERATIONS): FormResult {
  const [u, x, gradient, step] = [zeros(state), zeros(state), zeros(state), zeros(state)];
  let margin = marginAt(state, u, x, gradient);
  for (let iterations = 0; ; iterations++) {
    const slope = Math.sqrt(dot(gradient, gradient));
    const radiusSquared = dot(u, u);
    const along = -dot(gradient, u) / slope;
    const beta = along + margin / slope;
    const converged =
      Math.abs(margin / slope) < SURFACE_TOLERANCE &&
      radiusSquared - along * along < ALIGNMENT_TOLERANCE ** 2 * Math.max(1, radiusSquared);
    if (converged || iterations >= mostIterations || !Number.isFinite(beta)) {
      const sensitivities = gradient.map((component) => -component / slope);
      return { beta, converged, iterations, designPoint: x, standardPoint: u, sensitivities };
    }

    for (let i = 0; i < u.length; i++) step[i] = (-beta * gradient[i]) / slope - u[i];
    const penalty = (2 * Math.max(Math.sqrt(radiusSquared), Math.abs(beta))) / slope;
    const merit = radiusSquared / 2 + penalty * Math.abs(margin);
    const descent = dot(u, step) - penalty * Math.abs(margin);
    let taken = 0;
    for (let halvings = 0, length = 1; halvings < MOST_HALVINGS; halvings++, length /= 2) {
      for (let i = 0; i < u.length; i++) u[i] += (length - taken) * step[i];
      taken = length;
      margin = marginAt(state, u, x, gradient);
      if (dot(u, u) / 2 + penalty * Math.abs(margin) <= merit + 0.1 * length * descent) break;
    }
  }
}
