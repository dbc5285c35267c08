import { ConflictException } from '@nestjs/common';
import type { DecisionAction } from '../../decisions/decision-status';
import type { IssuedDecision } from '../../decisions/decision-types';
import { words } from '../pages/filters';

/** Spares someone filling in a form that could only be refused. */
export function refuseUnlessOpenTo(action: DecisionAction, permit: IssuedDecision): IssuedDecision {
  if (permit.actions.includes(action)) return permit;
  throw new ConflictException(
    `You cannot ${action} ${permit.number}: it is ${words(permit.status).toLowerCase()}.`,
  );
}
