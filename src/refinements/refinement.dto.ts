import { LIMITS } from '../engine/limits';
import { FlagField, NumberField, SchemaField, TextField } from '../http/fields';
import { PageQuery } from '../http/paging';

export class RefinementRequestDto {
  @TextField(LIMITS.idLength, { example: 'A3101' })
  bridgeId!: string;

  @NumberField({
    optional: true,
    description: 'The version that you saw. The request is refused if there is a later one.',
  })
  bridgeVersion?: number;

  @SchemaField(
    { type: Object },
    {
      optional: true,
      description: 'Needed if the bridge has none. Its fields are in docs/refined-analysis.md.',
      example: { kind: 'slab', width: 24, thicknessIn: 21, curbWidth: 1, skewDegrees: 0 },
    },
  )
  crossSection?: object;

  @FlagField({ optional: true, description: 'Also save the cross-section, as a new version of the bridge.' })
  saveCrossSection?: boolean;

  @TextField(100, {
    optional: true,
    description: "A decision's id or number, to analyze its vehicle in place of ordinary trucks.",
  })
  permit?: string;

  @NumberField({
    optional: true,
    description: "Holds the permit's vehicle this many ft to the right of the middle of the roadway.",
  })
  line?: number;

  @NumberField({
    optional: true,
    example: 100,
    description: 'System failure is a deflection of the span over this.',
  })
  deflectionRatio?: number;
}

export class RefinementAdoptionDto {
  @TextField(LIMITS.noteLength / 2, { description: 'For the audit log.' })
  reason!: string;
}

export class WithdrawalDto extends RefinementAdoptionDto {
  @TextField(LIMITS.idLength)
  bridgeId!: string;

  @NumberField()
  bridgeVersion!: number;
}

export class RefinementQuery extends PageQuery {
  @TextField(LIMITS.idLength, { optional: true, description: "Only this bridge's." })
  bridge?: string;
}
