import type { RandomVariable } from './random-variable';

/** A safety margin g of independent variables. Failure is g < 0. */
export interface LimitState {
  variables: readonly RandomVariable[];
  /** Returns g at `x`, and writes ∂g/∂x into `gradient`. */
  margin(x: readonly number[], gradient: number[]): number;
}
