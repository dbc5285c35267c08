import { LIMITS } from '../../engine/limits';
import { type Outcome, OUTCOMES } from '../../engine/rating/results';
import { ChoiceField, DayField, TextField } from '../../http/fields';
import { PageQuery } from '../../http/paging';
import { DECISION_STATUSES, type DecisionStatus } from '../decision-status';

export class DecisionQuery extends PageQuery {
  @TextField(LIMITS.nameLength, {
    optional: true,
    description:
      "A number, a bridge's id, or the beginnings of words in the applicant, reference, vehicle or load.",
  })
  q?: string;

  @ChoiceField(DECISION_STATUSES, { optional: true })
  status?: DecisionStatus;

  @ChoiceField(OUTCOMES, { optional: true })
  outcome?: Outcome;

  @TextField(LIMITS.idLength, { optional: true, description: "A permit category's key." })
  category?: string;

  @TextField(LIMITS.idLength, { optional: true, description: 'The id of a bridge on the route.' })
  bridge?: string;

  @DayField({ optional: true })
  issuedFrom?: string;

  @DayField({ optional: true })
  issuedTo?: string;

  @ChoiceField(['newest', 'oldest'], {
    optional: true,
    description: 'Which come first: the newest if left out.',
  })
  order?: 'newest' | 'oldest';
}
