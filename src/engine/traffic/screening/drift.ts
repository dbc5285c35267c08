import { quantile } from '../statistics';
import type { ScreeningLimits } from './screening';

export interface DayTotals {
  /** Counted from the start of 1970. */
  day: number;
  trucks: number;
  kip: number;
}

/** With fewer, a day's mean moves this much by chance. */
const LEAST_TRUCKS_TO_JUDGE = 50;
const LEAST_DAYS_TO_COMPARE = 3;
/** A site whose ordinary days are just under the limit must not lose every day that is just over. */
const ORDINARY_SCATTER = 1.05;

const dailyMean = ({ trucks, kip }: DayTotals): number => kip / trucks;
const judged = (days: readonly DayTotals[]): DayTotals[] =>
  days.filter(({ trucks }) => trucks >= LEAST_TRUCKS_TO_JUDGE);

/** Drift is a change. A site that is always heavy may be a haul road, and dropping it would be the unsafe choice. */
export function isAlwaysHeavy(days: readonly DayTotals[], limits: ScreeningLimits): boolean {
  const full = judged(days);
  return full.length > 0 && full.every((day) => dailyMean(day) >= limits.dailyMeanKip);
}

/** Days whose mean weight is over the limit (Kwon et al. 2010, 4.2.2), or far from the site's other days. */
export function driftedDays(days: readonly DayTotals[], limits: ScreeningLimits): DayTotals[] {
  const full = judged(days);
  const limit = isAlwaysHeavy(days, limits) ? Infinity : limits.dailyMeanKip;
  const ordinary = full.map(dailyMean).filter((mean) => mean < limit);
  const median = quantile(ordinary, 0.5);
  const allowed = ordinary.length >= LEAST_DAYS_TO_COMPARE ? limits.driftPercent / 100 : Infinity;
  return full.filter((day) => {
    const mean = dailyMean(day);
    return mean >= Math.max(limit, ORDINARY_SCATTER * median) || Math.abs(mean / median - 1) > allowed;
  });
}
