import { EULER_GAMMA } from '../reliability/random-variable';
import { deviationOf, meanOf } from './statistics';
import type { NormalTail } from './tail-fit';

export interface Gumbel {
  location: number;
  scale: number;
}

export interface Moments {
  mean: number;
  cov: number;
}

/** The largest of `events` values from a normal tail (C-06-13 Eqs. 2.22 and 2.23). */
export function largestOfNormal({ mean, deviation }: NormalTail, events: number): Gumbel {
  const root = Math.sqrt(2 * Math.log(events));
  const mode = root - (Math.log(Math.log(events)) + Math.log(4 * Math.PI)) / (2 * root);
  return { location: mean + deviation * mode, scale: deviation / root };
}

/** The largest of `repeats` Gumbel values, which is Gumbel too (Kwon et al. 2010, Eq. 4.23). */
export function largestOfGumbel({ location, scale }: Gumbel, repeats: number): Gumbel {
  return { location: location + scale * Math.log(repeats), scale };
}

/** C-06-13 Eqs. 2.24 to 2.26. */
export function gumbelMoments({ location, scale }: Gumbel): Moments {
  const mean = location + EULER_GAMMA * scale;
  return { mean, cov: (Math.PI * scale) / Math.sqrt(6) / mean };
}

const MOST_STEPS = 100;

/** Maximum likelihood: Newton's method on α = mean − Σx·e^(−x/α) / Σe^(−x/α), from the moment estimate. */
export function fitGumbel(values: readonly number[]): Gumbel {
  const mean = meanOf(values);
  const least = Math.min(...values);
  let scale = (deviationOf(values) * Math.sqrt(6)) / Math.PI;
  if (scale <= 1e-12 * Math.abs(mean)) return { location: mean, scale: 0 };
  for (let step = 0; step < MOST_STEPS; step++) {
    let [total, first, second] = [0, 0, 0];
    for (const value of values) {
      const weight = Math.exp((least - value) / scale);
      total += weight;
      first += weight * (value - least);
      second += weight * (value - least) ** 2;
    }
    const weightedMean = first / total;
    const change =
      (scale - (mean - least) + weightedMean) / (1 + (second / total - weightedMean ** 2) / scale ** 2);
    if (Math.abs(change) < 1e-10 * scale)
      return { location: least - scale * Math.log(total / values.length), scale };
    scale = Math.max(scale - change, scale / 2);
  }
  throw new RangeError('The Gumbel fit did not converge.');
}
