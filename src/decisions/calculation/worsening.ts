import { roundedDown } from '../../engine/rating/phrases';
import { type BridgeDecision, OUTCOMES } from '../../engine/rating/results';

/** Under this, two rating factors differ by rounding alone. */
const SAME_FACTOR = 1e-9;

type Verdict = Pick<BridgeDecision, 'outcome' | 'ratingFactor' | 'reasons' | 'conditions'>;

/**
 * Why a decision made on `before` does not cover the bridge as it is `now`; empty if it does.
 * An engineer who accepted a doubtful bridge accepted those doubts at that rating factor, and no others.
 */
export function worsening(before: Verdict, now: Verdict): string[] {
  const newConditions = now.conditions.filter((condition) => !before.conditions.includes(condition));
  const newReasons = now.reasons.filter(
    ({ message }) => !before.reasons.some((reason) => reason.message === message),
  );
  if (OUTCOMES.indexOf(now.outcome) < OUTCOMES.indexOf(before.outcome) && newConditions.length === 0)
    return [];
  const [was, is] = [before.ratingFactor ?? 0, now.ratingFactor ?? 0];
  const lower = now.outcome === 'needs-review' && is < was - SAME_FACTOR;
  return [
    ...newReasons.map(({ message }) => message),
    ...newConditions.map((condition) => `It now needs a condition: ${condition}`),
    ...(lower ? [`The rating factor has fallen from ${roundedDown(was)} to ${roundedDown(is)}.`] : []),
  ];
}
