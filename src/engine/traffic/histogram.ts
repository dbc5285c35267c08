import type { Random } from '../reliability/random';

/** Bin i counts the values from i to i + 1 widths. */
export type Counts = readonly number[];

/** Of a truck's effect over HL-93. Eight times finer than the report's. */
export const RATIO_BIN = 0.0025;
export const WEIGHT_BIN_KIP = 0.5;

/** Counts into bins that grow to fit. */
export class BinCounter {
  private bins = new Uint32Array(512);

  add(bin: number): void {
    if (bin >= this.bins.length) {
      const grown = new Uint32Array(2 * bin);
      grown.set(this.bins);
      this.bins = grown;
    }
    this.bins[bin]++;
  }

  counts(): number[] {
    return Array.from(this.bins.subarray(0, this.bins.findLastIndex((count) => count > 0) + 1));
  }
}

export function addCounts(one: Counts, other: Counts): number[] {
  return Array.from(
    { length: Math.max(one.length, other.length) },
    (_, i) => (one[i] ?? 0) + (other[i] ?? 0),
  );
}

/** Joins each run of `factor` bins. */
export function coarsened(counts: Counts, factor: number): number[] {
  const joined = new Array<number>(Math.ceil(counts.length / factor)).fill(0);
  for (let i = 0; i < counts.length; i++) joined[Math.floor(i / factor)] += counts[i];
  return joined;
}

/** The sum of two independent values (C-06-13 Eq. 2.30). Bin k of the result is centered on k + 1 widths. */
export function selfConvolution(counts: Counts): number[] {
  const sums = new Array<number>(2 * counts.length - 1).fill(0);
  for (let i = 0; i < counts.length; i++) {
    const twice = 2 * counts[i];
    if (twice === 0) continue;
    sums[2 * i] += counts[i] * counts[i];
    for (let j = i + 1; j < counts.length; j++) sums[i + j] += twice * counts[j];
  }
  return sums;
}

const NEARLY_NORMAL_COUNT = 30;

function poisson(mean: number, random: Random): number {
  if (mean > NEARLY_NORMAL_COUNT) return Math.max(0, Math.round(mean + Math.sqrt(mean) * random.normal()));
  let count = 0;
  for (let left = random.uniform(), term = Math.exp(-mean); left > term && term > 0; term *= mean / ++count)
    left -= term;
  return count;
}

/** A bootstrap sample: each truck is drawn a Poisson number of times, so the trucks need not be kept. */
export function resampled(counts: Counts, random: Random): number[] {
  return counts.map((count) => (count === 0 ? 0 : poisson(count, random)));
}
