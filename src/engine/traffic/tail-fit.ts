import { sum } from '../numeric';
import { normalPdf, normalQuantile } from '../reliability/normal';
import { coarsened, type Counts, selfConvolution } from './histogram';

/** A straight line on normal probability paper. */
export interface NormalTail {
  mean: number;
  deviation: number;
}

/** C-06-13 section 2.4 fits the upper 5%. */
export const NEW_YORK_TAIL = 0.05;

/**
 * Regresses the standard normal deviate on the value, over the upper `share` of the trucks. A bin
 * counts once for each of its trucks, at their mean deviate. `firstCenter` is in bin widths.
 */
export function fitTail(counts: Counts, width: number, share: number, firstCenter = 0.5): NormalTail {
  const total = sum(counts);
  let [above, density, bins] = [0, 0, 0];
  let [sumX, sumZ, sumXX, sumXZ] = [0, 0, 0, 0];
  for (let bin = counts.length - 1; bin >= 0 && above < share; bin--) {
    if (counts[bin] === 0) continue;
    const x = (bin + firstCenter) * width;
    const reach = Math.min(share, above + counts[bin] / total);
    // The integral of the deviate over a stretch of probability is the change in the density.
    const nextDensity = normalPdf(normalQuantile(reach));
    sumX += (reach - above) * x;
    sumXX += (reach - above) * x * x;
    sumZ += nextDensity - density;
    sumXZ += (nextDensity - density) * x;
    [above, density] = [reach, nextDensity];
    bins++;
  }
  const [meanX, meanZ] = [sumX / above, sumZ / above];
  if (bins === 1) return { mean: meanX, deviation: 0 };
  const deviation = (sumXX / above - meanX * meanX) / (sumXZ / above - meanX * meanZ);
  return { mean: meanX - deviation * meanZ, deviation };
}

/** Convolution costs the square of the bins, and a sum is smooth enough not to need more. */
const MOST_CONVOLVED_BINS = 256;

/** The tail of two trucks side by side, both drawn from `counts`. */
export function fitPairTail(counts: Counts, width: number, share: number): NormalTail {
  const lightest = counts.findIndex((count) => count > 0);
  const factor = Math.ceil((counts.length - lightest) / MOST_CONVOLVED_BINS);
  const pairs = selfConvolution(coarsened(counts.slice(lightest), factor));
  return fitTail(pairs, width * factor, share, 1 + (2 * lightest) / factor);
}

export interface PaperPoint {
  value: number;
  deviate: number;
}

const PAPER_STEP = 0.08;

/** The cumulative distribution on normal probability paper, thinned for drawing. */
export function probabilityPaper(counts: Counts, width: number): PaperPoint[] {
  const total = sum(counts);
  const points: PaperPoint[] = [];
  let below = 0;
  counts.forEach((count, bin) => {
    if (count === 0) return;
    below += count;
    const deviate = normalQuantile(below / (total + 1));
    if (below < total && deviate < (points.at(-1)?.deviate ?? -Infinity) + PAPER_STEP) return;
    points.push({ value: (bin + 1) * width, deviate });
  });
  return points;
}
