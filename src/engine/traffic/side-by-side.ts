import { sideBySideProbability } from '../reliability/maximum-load';
import type { ArrivalCounts } from './arrivals';
import type { DayTotals } from './screening/drift';
import { quantile } from './statistics';

export interface SideBySide {
  /** The share of trucks that had another alongside; null when the records cannot show it. */
  measured: number | null;
  events: number;
  whyNotMeasured?: string;
  /** Trucks on the site's median day, which a part day at either end does not lower. */
  observedAdtt: number | null;
}

/** Nine in ten timestamps have a fraction when they are in tenths of a second. */
const LEAST_FINE_SHARE = 0.8;
const MOST_OUT_OF_ORDER_SHARE = 0.01;
const LEAST_EVENTS = 20;
/** How far from the site's own volume its measurement is carried. */
const VOLUME_REACH = 2;

function obstacle({ timed, fine, outOfOrder, sideBySide }: ArrivalCounts): string | undefined {
  if (timed === 0) return 'the records have no timestamps';
  if (fine < LEAST_FINE_SHARE * timed) return 'the timestamps are coarser than a tenth of a second';
  if (outOfOrder > MOST_OUT_OF_ORDER_SHARE * timed) return 'the records are not in order of time';
  return sideBySide < LEAST_EVENTS ? `fewer than ${LEAST_EVENTS} trucks were seen side by side` : undefined;
}

export function measureSideBySide(arrivals: ArrivalCounts, days: readonly DayTotals[]): SideBySide {
  const whyNotMeasured = obstacle(arrivals);
  return {
    measured: whyNotMeasured ? null : arrivals.sideBySide / arrivals.timed,
    events: arrivals.sideBySide,
    whyNotMeasured,
    observedAdtt:
      days.length > 0
        ? quantile(
            days.map(({ trucks }) => trucks),
            0.5,
          )
        : null,
  };
}

export interface SideBySideChance {
  probability: number;
  source: 'given' | 'measured' | 'table';
}

/** The measurement near the site's own volume, where it grows in proportion; elsewhere C-06-13 Table 2.6. */
export function sideBySideAt(
  { measured, observedAdtt }: SideBySide,
  adtt: number,
  given?: number,
): SideBySideChance {
  if (given !== undefined) return { probability: given, source: 'given' };
  const growth = adtt / (observedAdtt ?? NaN);
  return measured !== null && growth <= VOLUME_REACH && growth >= 1 / VOLUME_REACH
    ? { probability: Math.min(1, measured * growth), source: 'measured' }
    : { probability: sideBySideProbability(adtt), source: 'table' };
}
