import type { Signs } from '../../bridges/bridge-types';
import { roundedDown } from '../../engine/rating/phrases';
import { type BridgeDecision, type Finding, OUTCOMES } from '../../engine/rating/results';

/** Under this, two figures differ by rounding alone. */
const ROUNDING = 1e-9;

const hasFallen = (was: number | null, is: number | null): boolean => (is ?? 0) < (was ?? 0) - ROUNDING;

/** Two messages quote a figure, and so also change when the bridge gets better. */
function wasKnown({ code, message }: Finding, before: BridgeDecision, now: BridgeDecision): boolean {
  const earlier = before.reasons.filter((reason) => reason.code === code);
  if (earlier.some((reason) => reason.message === message)) return true;
  if (earlier.length === 0) return false;
  if (code === 'low-reliability') return !hasFallen(before.beta, now.beta);
  return code === 'posting-recommended' && !isStricter(before.posting, now.posting);
}

export function isStricter(before: Signs | null, now: Signs | null): boolean {
  return (['singleUnitTons', 'semiTrailerTons', 'emergencyTons'] as const).some(
    (line) => (now?.[line] ?? Infinity) < (before?.[line] ?? Infinity),
  );
}

/**
 * Why a decision made on `before` does not cover the bridge as it is `now`; empty if it does.
 * An engineer who accepted a doubtful bridge accepted those doubts at that rating factor, and no others.
 * Without `before`, the bridge had passed outright.
 */
export function worsening(before: BridgeDecision | undefined, now: BridgeDecision): string[] {
  const conditions = now.conditions
    .filter((condition) => !before?.conditions.includes(condition))
    .map((condition) => `It now needs a condition: ${condition}`);
  if (before && OUTCOMES.indexOf(now.outcome) < OUTCOMES.indexOf(before.outcome)) return conditions;
  const reasons = now.reasons.filter((reason) => !before || !wasKnown(reason, before, now));
  const [was, is] = [before?.ratingFactor ?? 0, now.ratingFactor ?? 0];
  const lower = before?.outcome === 'needs-review' && now.outcome === 'needs-review' && hasFallen(was, is);
  return [
    ...reasons.map(({ message }) => message),
    ...conditions,
    ...(lower ? [`The rating factor has fallen from ${roundedDown(was)} to ${roundedDown(is)}.`] : []),
  ];
}
