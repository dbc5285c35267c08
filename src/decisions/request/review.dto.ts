import { LIMITS } from '../../engine/limits';
import { ChoiceField, NumberField, SchemaField, TextField, TextListField } from '../../http/fields';
import type { EngineerReview } from '../../letters/letter-input';
import { ReasonDto } from '../../rules/rule-change.dto';

export class ReviewDto extends ReasonDto {
  @ChoiceField(['approved', 'approved-with-conditions', 'denied'])
  outcome!: EngineerReview['outcome'];

  @TextListField(20, 500, {
    optional: true,
    description: "In a driver's words. They add to the calculation's own.",
  })
  conditions?: string[];

  @TextField(100, {
    optional: true,
    description:
      "The recheck's. It is needed to approve when the result has worsened since the permit was applied for.",
  })
  fingerprint?: string;
}

export class PermitRefinementDto {
  @TextField(LIMITS.idLength)
  bridgeId!: string;

  @NumberField()
  bridgeVersion!: number;

  @SchemaField({ type: Object })
  refinement!: object;
}
