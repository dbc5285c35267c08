import { form } from './form';
import type { LimitState } from './limit-state';
import { normalPdf, normalQuantile } from './normal';
import { Random } from './random';
import { fromStandardNormal } from './random-variable';

export interface SimulationOptions {
  seed: number;
  samples: number;
}

export interface SimulationResult {
  beta: number;
  betaStandardError: number;
  failureProbability: number;
  samples: number;
  /** False when too few samples crossed the failure surface to trust the estimate. */
  converged: boolean;
}

const LARGEST_TRUSTED_COV = 0.1;

/**
 * Monte Carlo with samples centered on FORM's design point, each weighted by the true density over
 * the sampling density. The estimate is unbiased wherever the center is, so it checks FORM.
 */
export function importanceSampling(
  state: LimitState,
  { seed, samples }: SimulationOptions,
): SimulationResult {
  const { variables } = state;
  const first = form(state);
  const center = first.converged ? first.standardPoint : variables.map(() => 0);
  // Under a negative β it is survival that is rare, so that is what gets counted.
  const side = first.converged && first.beta < 0 ? -1 : 1;
  const random = new Random(seed);
  const x = center.slice();
  const gradient = center.slice();
  let total = 0;
  let totalOfSquares = 0;
  for (let sample = 0; sample < samples; sample++) {
    let logWeight = 0;
    for (let i = 0; i < variables.length; i++) {
      const deviate = random.normal();
      x[i] = fromStandardNormal(variables[i], center[i] + deviate);
      logWeight -= center[i] * (deviate + center[i] / 2);
    }
    if (side * state.margin(x, gradient) >= 0) continue;
    const weight = Math.exp(logWeight);
    total += weight;
    totalOfSquares += weight * weight;
  }
  const probability = total / samples;
  const standardError = Math.sqrt((totalOfSquares / samples - probability ** 2) / samples);
  const beta = -side * normalQuantile(probability);
  return {
    beta,
    betaStandardError: standardError / normalPdf(beta),
    failureProbability: side > 0 ? probability : 1 - probability,
    samples,
    converged: Number.isFinite(beta) && standardError < LARGEST_TRUSTED_COV * probability,
  };
}
