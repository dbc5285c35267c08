import { isApproval, type Outcome, OUTCOMES, type ScreenedBridge } from '../engine/rating/results';

export function countOutcomes(bridges: readonly ScreenedBridge[]): Record<Outcome, number> {
  const counts = Object.fromEntries(OUTCOMES.map((outcome) => [outcome, 0])) as Record<Outcome, number>;
  for (const { outcome } of bridges) counts[outcome]++;
  return counts;
}

/** A bridge that needs review is avoided too, until an engineer has decided it. */
export function toAvoid(bridges: readonly ScreenedBridge[]): ScreenedBridge[] {
  return bridges.filter(({ outcome }) => !isApproval(outcome));
}

export function worstFirst(bridges: readonly ScreenedBridge[]): ScreenedBridge[] {
  const rank = ({ outcome }: ScreenedBridge): number => OUTCOMES.indexOf(outcome);
  const factor = ({ ratingFactor }: ScreenedBridge): number => ratingFactor ?? Number.MAX_VALUE;
  return bridges.toSorted((one, other) => rank(other) - rank(one) || factor(one) - factor(other));
}
