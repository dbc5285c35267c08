import { Matrix, solve } from 'ml-matrix';
import { sum } from '../../numeric';
import type { Statistics } from '../member-limit-state';

/** One simulated bridge: the standard normal values behind its strengths, and its resistance. */
export interface Sample {
  deviates: number[];
  resistance: number;
}

/**
 * The lognormal that fits simulated resistances, by regression on the deviates. Their true mean and
 * variance are known, so they may be drawn around any center, and sampling error is left only in the
 * small part that they do not explain. `directions` is each deviate's part in the whole scatter.
 */
export function fitResistance(samples: readonly Sample[]): { strength: Statistics; directions: number[] } {
  const terms = new Matrix(samples.map(({ deviates }) => [1, ...deviates]));
  const logs = Matrix.columnVector(samples.map(({ resistance }) => Math.log(resistance)));
  const fit = solve(terms, logs);
  const [mean, ...slopes] = fit.to1DArray();
  const unexplained = terms.mmul(fit).sub(logs).norm() ** 2 / (terms.rows - terms.columns);
  const variance = sum(slopes.map((slope) => slope * slope)) + unexplained;
  return {
    strength: { bias: Math.exp(mean + variance / 2), cov: Math.sqrt(Math.expm1(variance)) },
    directions: slopes.map((slope) => slope / (Math.sqrt(variance) || 1)),
  };
}
