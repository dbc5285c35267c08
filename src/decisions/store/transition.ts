import { ConflictException } from '@nestjs/common';
import type { Database } from '../../database/database';
import { type DecisionAction, statusOn, TRANSITIONS } from '../decision-status';
import { DecisionRow } from './decision.entity';

const DONE: Record<DecisionAction, string> = {
  amend: 'amended',
  revoke: 'revoked',
  review: 'reviewed',
  refine: 'refined',
};

export function refuseUnlessAllowed(action: DecisionAction, row: DecisionRow, today: string): void {
  const status = statusOn(today, row);
  if (TRANSITIONS[action].from.includes(status)) return;
  const state = row.supersededBy ? `superseded by ${row.supersededBy.number}` : status.replaceAll('-', ' ');
  throw new ConflictException(`Decision ${row.number} is ${state}, so it cannot be ${DONE[action]}.`);
}

export const auditActionOf = (action: DecisionAction): string => `decision.${DONE[action]}`;

/** Ends a decision, and gives it as it was. Of two people who act at once, the second is refused. */
export function endDecision(
  database: Database,
  serial: number,
  action: DecisionAction,
  today: string,
  ending: Partial<Pick<DecisionRow, 'supersededBy' | 'revocation'>>,
): Promise<DecisionRow> {
  return database.locked(`decision:${serial}`, async (manager) => {
    const row = await manager.findOneByOrFail(DecisionRow, { serial });
    refuseUnlessAllowed(action, row, today);
    await manager.update(DecisionRow, { serial }, { status: TRANSITIONS[action].to, ...ending });
    return { ...row, status: statusOn(today, row) };
  });
}
