import { ApiProperty } from '@nestjs/swagger';
import { Max, Min } from 'class-validator';
import { ChoiceField, DayField, NumberField, TextField } from '../http/fields';
import { LONGEST_REASON } from './bridge.dto';
import { RESTRICTION_KINDS, type RestrictionKind } from './restriction.entity';

const RESTRICTION_STATES = ['upcoming', 'in-force', 'ended', 'lifted'] as const;
export type RestrictionState = (typeof RESTRICTION_STATES)[number];

export class RestrictionRequest {
  @ChoiceField(RESTRICTION_KINDS)
  kind!: RestrictionKind;

  @Min(1)
  @Max(1000)
  @NumberField({ optional: true, description: 'For a weight limit.' })
  maxGrossTons?: number | null;

  @DayField({ optional: true, description: 'Today when absent.' })
  firstDay?: string;

  @DayField({ optional: true, description: 'Until further notice when absent.' })
  lastDay?: string | null;

  @TextField(LONGEST_REASON, { description: 'Shown in every decision that the restriction touches.' })
  reason!: string;
}

export class RestrictionResource extends RestrictionRequest {
  @ApiProperty() id!: number;
  @ApiProperty() bridgeId!: string;
  @ApiProperty({ enum: RESTRICTION_STATES }) state!: RestrictionState;
  @ApiProperty() createdAt!: string;
  @ApiProperty() createdBy!: string;
  @ApiProperty({ type: 'string', nullable: true }) liftedAt!: string | null;
  @ApiProperty({ type: 'string', nullable: true }) liftedBy!: string | null;
}
