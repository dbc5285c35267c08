import { isApproval, type Outcome } from '../engine/rating/results';

export const DECISION_STATUSES = [
  'not-yet-in-force',
  'in-force',
  'expired',
  'awaiting-review',
  'denied',
  'superseded',
  'revoked',
] as const;
export type DecisionStatus = (typeof DECISION_STATUSES)[number];

const DECISION_ACTIONS = ['amend', 'revoke', 'review', 'refine'] as const;
export type DecisionAction = (typeof DECISION_ACTIONS)[number];

/** A decision is never edited: each action ends it, and all but revoking put a new one in its place. */
export const TRANSITIONS: Record<DecisionAction, { from: readonly DecisionStatus[]; to: DecisionStatus }> = {
  amend: { from: ['not-yet-in-force', 'in-force', 'awaiting-review', 'denied'], to: 'superseded' },
  revoke: { from: ['not-yet-in-force', 'in-force', 'awaiting-review'], to: 'revoked' },
  review: { from: ['awaiting-review'], to: 'superseded' },
  refine: { from: ['awaiting-review', 'denied'], to: 'superseded' },
};

/** The statuses of a granted permit, through which it moves as days pass. */
const DATED: readonly DecisionStatus[] = ['not-yet-in-force', 'in-force', 'expired'];

export interface Period {
  validFrom: string;
  validTo: string;
}

function datedStatus({ validFrom, validTo }: Period, today: string): DecisionStatus {
  if (today < validFrom) return 'not-yet-in-force';
  return today > validTo ? 'expired' : 'in-force';
}

export function firstStatus(outcome: Outcome, period: Period, today: string): DecisionStatus {
  if (isApproval(outcome)) return datedStatus(period, today);
  return outcome === 'needs-review' ? 'awaiting-review' : 'denied';
}

export function statusOn(today: string, stored: Period & { status: DecisionStatus }): DecisionStatus {
  return DATED.includes(stored.status) ? datedStatus(stored, today) : stored.status;
}

/** The statuses that let a truck travel, now or later. */
export const GRANTED: readonly DecisionStatus[] = ['in-force', 'not-yet-in-force'];
export const isGranted = (status: DecisionStatus): boolean => GRANTED.includes(status);

export function actionsFrom(status: DecisionStatus): DecisionAction[] {
  return DECISION_ACTIONS.filter((action) => TRANSITIONS[action].from.includes(status));
}
