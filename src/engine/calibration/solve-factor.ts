import { InputError } from '../input-error';
import { sum } from '../numeric';

export interface BetaTarget {
  /** The mean β to reach over the set. */
  mean: number;
  /** No member may fall under this. */
  least?: number;
}

export interface BetaSummary {
  mean: number;
  min: number;
  max: number;
}

export interface FactorRange {
  /** What is being found, for a message: "load factor". */
  name: string;
  /** The two ends of the search. β rises steadily from `boldest` to `safest`, which may be the smaller number. */
  boldest: number;
  safest: number;
}

export interface Calibration {
  factor: number;
  beta: BetaSummary;
  /** In the order that `betasAt` gives them. */
  betas: number[];
  /** `range` when even the boldest factor meets the target. */
  governedBy: 'mean' | 'least' | 'range';
}

const BETA_TOLERANCE = 1e-7;
const MOST_STEPS = 100;

export function summarizeBetas(betas: readonly number[]): BetaSummary {
  const mean = sum(betas) / betas.length;
  if (!Number.isFinite(mean)) throw new RangeError('A reliability index could not be calculated.');
  return { mean, min: betas.reduce((a, b) => Math.min(a, b)), max: betas.reduce((a, b) => Math.max(a, b)) };
}

/** The boldest factor at which a set of members meets the target, by false position (the Illinois variant). */
export function solveFactor(
  betasAt: (factor: number) => number[],
  target: BetaTarget,
  range: FactorRange,
): Calibration {
  const trial = (factor: number): Calibration & { surplus: number } => {
    const betas = betasAt(factor);
    const beta = summarizeBetas(betas);
    const overMean = beta.mean - target.mean;
    const overLeast = beta.min - (target.least ?? -Infinity);
    const governedBy = overLeast < overMean ? 'least' : 'mean';
    return { factor, beta, betas, governedBy, surplus: Math.min(overMean, overLeast) };
  };
  let { surplus: keptSurplus, ...kept } = trial(range.boldest);
  if (keptSurplus >= 0) return { ...kept, governedBy: 'range' };
  let { surplus, ...latest } = trial(range.safest);
  if (surplus < 0) {
    const reached = `the mean β is ${latest.beta.mean.toFixed(2)} and the lowest ${latest.beta.min.toFixed(2)}`;
    throw new InputError({ message: `No ${range.name} meets the target: at ${range.safest} ${reached}.` });
  }
  for (let step = 0; step < MOST_STEPS; step++) {
    if (Math.abs(surplus) < BETA_TOLERANCE) return latest;
    const { surplus: nextSurplus, ...next } = trial(
      latest.factor - (surplus * (latest.factor - kept.factor)) / (surplus - keptSurplus),
    );
    if (nextSurplus * surplus < 0) [kept, keptSurplus] = [latest, surplus];
    else keptSurplus /= 2;
    [latest, surplus] = [next, nextSurplus];
  }
  throw new RangeError(`The search for a ${range.name} did not converge.`);
}

/** Up to the next step, so that a factor put into a rule still meets its target. */
export function roundedUp(factor: number, step: number): number {
  return Number((Math.ceil(factor / step - 1e-9) * step).toFixed(6));
}
