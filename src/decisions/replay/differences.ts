export interface Difference {
  /** Such as `bridges.2.ratingFactor`. */
  field: string;
  stored: unknown;
  replayed: unknown;
}

/** Another processor or Node version may differ in the last digits of exp and log, which FORM carries along. */
const RELATIVE_TOLERANCE = 1e-6;

const isNested = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

function isSame(stored: unknown, replayed: unknown): boolean {
  if (typeof stored !== 'number' || typeof replayed !== 'number') return stored === replayed;
  return Math.abs(stored - replayed) <= RELATIVE_TOLERANCE * Math.max(1, Math.abs(stored));
}

/** Where two JSON values differ. */
export function differences(stored: unknown, replayed: unknown, field = ''): Difference[] {
  if (!isNested(stored) || !isNested(replayed))
    return isSame(stored, replayed) ? [] : [{ field, stored, replayed }];
  const keys = new Set([...Object.keys(stored), ...Object.keys(replayed)]);
  return [...keys].flatMap((key) => differences(stored[key], replayed[key], field ? `${field}.${key}` : key));
}
