import { InputError } from '../../engine/input-error';
import type { ScreenedBridge } from '../../engine/rating/results';
import type { NetworkCoverage } from '../../letters/letter-input';

const BRIDGES_SHOWN = 10;
const MOST_TO_AVOID = 20_000;

const byRatingFactor = (one: ScreenedBridge, other: ScreenedBridge): number =>
  (one.ratingFactor ?? Number.MAX_VALUE) - (other.ratingFactor ?? Number.MAX_VALUE);

/**
 * A network permit covers the bridges that pass outright. It is decided in full on the lowest of those,
 * or, if none passes, on the lowest of all.
 */
export function coverageOf(screened: readonly ScreenedBridge[]): {
  network: NetworkCoverage;
  shown: string[];
} {
  if (screened.length === 0) throw new InputError({ field: 'network', message: 'No bridges are stored.' });
  const passing = screened.filter(({ outcome }) => outcome === 'approved');
  const avoid = screened
    .filter(({ outcome }) => outcome !== 'approved')
    .map(({ id, name, outcome, ratingFactor, reason }) => ({ id, name, outcome, ratingFactor, reason }));
  if (avoid.length > MOST_TO_AVOID) {
    const message = `The vehicle must avoid ${avoid.length} bridges, and a letter lists ${MOST_TO_AVOID} at most. Give a route.`;
    throw new InputError({ field: 'network', message });
  }
  const lowest = (passing.length > 0 ? passing : screened).toSorted(byRatingFactor).slice(0, BRIDGES_SHOWN);
  return { network: { bridgesChecked: screened.length, avoid }, shown: lowest.map(({ id }) => id) };
}
