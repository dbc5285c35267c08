import { sum } from '../numeric';

export function meanOf(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** The sample standard deviation. */
export function deviationOf(values: readonly number[]): number {
  const mean = meanOf(values);
  return Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / (values.length - 1));
}

export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const rank = share * (sorted.length - 1);
  const below = Math.floor(rank);
  return sorted[below] + (rank - below) * (sorted[Math.ceil(rank)] - sorted[below]);
}

/** A 95% confidence interval. */
export interface Interval {
  low: number;
  high: number;
}

export function percentileInterval(resampled: readonly number[]): Interval {
  return { low: quantile(resampled, 0.025), high: quantile(resampled, 0.975) };
}
