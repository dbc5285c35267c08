import { applyDecorators } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { Max, Min } from 'class-validator';
import { SignsSchema, VersionedEdit } from '../bridges/bridge.dto';
import { BRIDGE_STATUSES, type BridgeStatus } from '../engine/bridge';
import { LIMITS } from '../engine/limits';
import { ChoiceField, NumberField, TextField } from '../http/fields';
import { PageQuery } from '../http/paging';
import { type Difference, DIFFERENCES } from './difference';
import { WEIGHT_SIGNS, type WeightSign } from './sign/sign';

const Tons = (description: string): PropertyDecorator =>
  applyDecorators(NumberField({ optional: true, description }), Min(0), Max(99));

export class OrderRequest extends VersionedEdit {
  @ChoiceField(BRIDGE_STATUSES, {
    optional: true,
    description: 'Leave it out to accept the computed posting. Any other needs a reason.',
  })
  status?: BridgeStatus;

  @Tons('Whole tons, for a posted bridge.') singleUnitTons?: number;
  @Tons('Whole tons, for a posted bridge. Sign R12-1 needs none.') semiTrailerTons?: number;
  @Tons('Only where emergency vehicles are limited too.') emergencyTons?: number;

  @ChoiceField(WEIGHT_SIGNS, {
    optional: true,
    description: 'R12-5 by default. R12-1 holds every vehicle to the lower weight.',
  })
  sign?: WeightSign;
}

export class ReviewQuery extends PageQuery {
  @ChoiceField(DIFFERENCES, { optional: true })
  difference?: Difference;
}

export class OrderQuery extends PageQuery {
  @TextField(LIMITS.idLength, { optional: true, description: "A bridge's id." })
  bridge?: string;
}

export class ReviewItemSchema {
  @ApiProperty() id!: string;
  @ApiProperty({ type: 'string', nullable: true }) name!: string | null;
  @ApiProperty({ type: 'integer' }) version!: number;
  @ApiProperty() example!: boolean;
  @ApiProperty({ enum: DIFFERENCES }) difference!: string;
  @ApiProperty() inForce!: SignsSchema;
  @ApiProperty({ type: SignsSchema, nullable: true }) computed!: SignsSchema | null;
  @ApiProperty({ type: 'number', nullable: true }) ratingFactor!: number | null;
  @ApiProperty({ type: 'number', nullable: true }) beta!: number | null;
}

export class OrderSchema {
  @ApiProperty({ example: 'PO-2026-00001' }) number!: string;
  @ApiProperty() bridgeId!: string;
  @ApiProperty({ type: 'integer', description: 'The version that was rated.' }) bridgeVersion!: number;
  @ApiProperty() ordered!: SignsSchema;
  @ApiProperty() previous!: SignsSchema;
  @ApiProperty({ type: SignsSchema, nullable: true }) computed!: SignsSchema | null;
  @ApiProperty({ type: 'string', nullable: true, example: 'R12-5' }) sign!: string | null;
  @ApiProperty({ type: 'number', nullable: true }) ratingFactor!: number | null;
  @ApiProperty({ type: 'number', nullable: true }) beta!: number | null;
  @ApiProperty({ type: 'number', nullable: true, description: 'β at the ordered weights.' }) postedBeta!:
    number | null;
  @ApiProperty({ type: 'string', nullable: true }) reason!: string | null;
  @ApiProperty() issuedAt!: string;
  @ApiProperty() issuedBy!: string;
}
