import { LIMITS } from '../engine/limits';
import {
  ChoiceField,
  DayField,
  FlagField,
  ListField,
  NumberField,
  SchemaField,
  TextField,
} from '../http/fields';
import { PageQuery } from '../http/paging';
import { KINDS } from './rule-kinds';
import type { RuleKind } from './rule-types';

export const MOST_CHANGES = 50;

export class RuleChangeDto {
  @ChoiceField(KINDS)
  kind!: RuleKind;

  @SchemaField(
    { type: Object },
    { optional: true, description: 'The whole rule, as its own endpoint takes it.' },
  )
  definition?: object;

  @TextField(LIMITS.nameLength, { optional: true, description: 'With `retire`, the rule to end.' })
  key?: string;

  @FlagField({ optional: true })
  retire?: boolean;

  @NumberField({ optional: true, description: 'The latest version that you saw, or 0 for a new rule.' })
  version?: number;
}

export class ReasonDto {
  @TextField(LIMITS.noteLength)
  reason!: string;
}

export class ChangeDetailsDto {
  @DayField({ optional: true, description: 'Today or later. Today if left out.' })
  effectiveFrom?: string;

  @TextField(LIMITS.noteLength, { optional: true })
  reason?: string;
}

export class VersionedChangeDto extends ChangeDetailsDto {
  @NumberField({
    optional: true,
    description: 'The latest version that you saw. If there is a newer one, the answer is 409.',
  })
  version?: number;
}

export class RuleChangesDto extends ChangeDetailsDto {
  @ListField(RuleChangeDto, MOST_CHANGES)
  changes!: RuleChangeDto[];

  @TextField(100, {
    optional: true,
    description: "The preview's. If the rules have changed since, the answer is 409.",
  })
  fingerprint?: string;
}

export class DayQuery {
  @DayField({ optional: true, description: 'The day on which the rules hold. Today if left out.' })
  on?: string;
}

export class RuleListQuery extends PageQuery {
  @DayField({ optional: true, description: 'The day on which the rules hold. Today if left out.' })
  on?: string;
}
