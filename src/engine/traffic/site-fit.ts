import { sum } from '../numeric';
import type { Random } from '../reliability/random';
import { type Counts, RATIO_BIN, resampled } from './histogram';
import { fitPairTail, fitTail, NEW_YORK_TAIL, type NormalTail } from './tail-fit';

/** Puts 50 trucks in the tail that is fitted. */
export const LEAST_TRUCKS = 1000;
/** Park extended the top of each curve by eye. Ours is a line through the upper 1%, or 25 trucks if that is more. */
const PARK_TAIL = 0.01;
const LEAST_PARK_TRUCKS = 25;

/** The tails of one effect on one span at one site. */
export interface EffectFit {
  oneTruck: NormalTail;
  twoTrucks: NormalTail;
  topOfCurve: NormalTail;
}

export function fitEffect(counts: Counts): EffectFit {
  return {
    oneTruck: fitTail(counts, RATIO_BIN, NEW_YORK_TAIL),
    twoTrucks: fitPairTail(counts, RATIO_BIN, NEW_YORK_TAIL),
    topOfCurve: fitTail(counts, RATIO_BIN, Math.max(PARK_TAIL, LEAST_PARK_TRUCKS / sum(counts))),
  };
}

export function bootstrapFits(counts: Counts, resamples: number, random: Random): EffectFit[] {
  return Array.from({ length: resamples }, () => fitEffect(resampled(counts, random)));
}
