import type { Bridge } from '../bridge';
import type { Vehicle } from '../vehicle';
import type { Finding, Outcome } from './results';
import type { PermitCategory, RuleSet } from './rule-set';

/** The working of a screened rating factor. */
export interface Screening {
  ratingVehicle: string;
}

export interface ScreenedCrossing {
  outcome: Outcome;
  ratingFactor: number | null;
  reasons: Finding[];
  screening?: Screening;
  /** For a denial by weight. */
  heaviestPassingKip?: number;
}

/** Judges a bridge that has only an inventory rating. */
export function screenInventoryBridge(
  _bridge: Bridge,
  _vehicle: Vehicle,
  _category: PermitCategory,
  _rules: RuleSet,
): ScreenedCrossing {
  return {
    outcome: 'needs-review',
    ratingFactor: null,
    reasons: [{ code: 'unrated', message: 'The bridge has no rating.' }],
  };
}
