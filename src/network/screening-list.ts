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
