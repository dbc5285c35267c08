import { Matches } from 'class-validator';
import { LIMITS } from '../engine/limits';
import { ChoiceField, DayField, ListField, TextField } from '../http/fields';
import { PageQuery } from '../http/paging';
import { PROPOSAL_STATUSES, type ProposalStatus } from './proposal.entity';
import { MOST_CHANGES, ReasonDto, RuleChangeDto } from './rule-change.dto';

export class ProposalDto extends ReasonDto {
  @TextField(LIMITS.nameLength)
  title!: string;

  @TextField(LIMITS.noteLength, {
    optional: true,
    description: 'The page that supports it, such as a calibration.',
  })
  @Matches(/^\/(?!\/)[^\s\\]*$/, { message: '$property must be a path on this site, such as /calibration' })
  source?: string;

  @ListField(RuleChangeDto, MOST_CHANGES)
  changes!: RuleChangeDto[];
}

export class AdoptionDto {
  @DayField({ optional: true, description: 'As in the preview. Today if left out.' })
  effectiveFrom?: string;

  @TextField(100, { description: "The preview's." })
  fingerprint!: string;
}

export class ProposalQuery extends PageQuery {
  @ChoiceField(PROPOSAL_STATUSES, { optional: true })
  status?: ProposalStatus;
}
