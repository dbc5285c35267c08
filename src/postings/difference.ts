import type { Signs } from '../bridges/bridge-types';
import { isEasier } from '../bridges/revision';
import type { Posting } from '../engine/rating/results';

/**
 * How the computed posting stands to the one in force, most urgent first. `decided` is a difference
 * that an engineer chose, knowing this same computed posting.
 */
export const DIFFERENCES = ['failed', 'stricter', 'unrecorded', 'easier', 'decided'] as const;
export type Difference = (typeof DIFFERENCES)[number];

export const WEIGHTS = ['singleUnitTons', 'semiTrailerTons', 'emergencyTons'] as const;

export function signsFor({ status, singleUnitTons, semiTrailerTons, emergencyTons }: Posting | Signs): Signs {
  const signs = { status, singleUnitTons, semiTrailerTons };
  return emergencyTons === undefined || status === 'closed' ? signs : { ...signs, emergencyTons };
}

export function sameSigns(a: Signs, b: Signs): boolean {
  return a.status === b.status && WEIGHTS.every((weight) => a[weight] === b[weight]);
}

/** Whether `signs` keep any truck off that `other` would let on. */
export function isStricter(signs: Signs, other: Signs): boolean {
  if (other.status === 'closed') return false;
  if (isEasier(other.status, signs.status)) return true;
  return WEIGHTS.some((weight) => (signs[weight] ?? Infinity) < (other[weight] ?? Infinity));
}

/** `seen` is the computed posting that the author of the order in force had before them. */
export function differenceOf(computed: Signs, inForce: Signs, seen?: Signs | null): Difference | null {
  if (sameSigns(computed, inForce)) return null;
  if (seen && sameSigns(computed, seen)) return 'decided';
  if (computed.status === 'posted' && inForce.status === 'posted' && inForce.singleUnitTons === null)
    return 'unrecorded';
  return isStricter(computed, inForce) ? 'stricter' : 'easier';
}

/** By difference, then by the weight that the bridge can carry, then by rating factor. */
export function rankOf(
  difference: Difference | null,
  computed: Signs | null,
  ratingFactor: number | null,
): number {
  const group = difference === null ? DIFFERENCES.length : DIFFERENCES.indexOf(difference);
  const tons = computed?.status === 'closed' ? 0 : Math.min(computed?.singleUnitTons ?? 900, 900);
  // Keeps the order of any rating factor, negative ones too, between 0 and 1.
  const fraction = 0.5 + Math.atan(ratingFactor ?? 0) / Math.PI;
  return group * 1000 + tons + fraction;
}
