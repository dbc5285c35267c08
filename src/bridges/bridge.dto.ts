import { ApiProperty, ApiPropertyOptional, PartialType } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { IsInt, Min } from 'class-validator';
import { BRIDGE_STATUSES, DEFAULT_ADTT, EFFECTS, MATERIALS } from '../engine/bridge';
import { TextField } from '../http/fields';

export const LONGEST_REASON = 500;

export class EditNote {
  @TextField(LONGEST_REASON, { optional: true, description: "Shown in the bridge's history." })
  reason?: string;
}

export class VersionedEdit extends EditNote {
  @ApiProperty({
    type: 'integer',
    description: 'The version of the bridge that you saw. Any other is refused with 409.',
  })
  @Type(() => Number)
  @IsInt()
  @Min(1)
  version!: number;
}

export class Retirement {
  @ApiProperty({ type: 'integer' })
  @Type(() => Number)
  @IsInt()
  @Min(1)
  version!: number;

  @TextField(LONGEST_REASON)
  reason!: string;
}

// The classes below only describe a bridge in OpenAPI. The engine's checkBridge validates one.

const aspect = (description: string): PropertyDecorator => ApiPropertyOptional({ type: Object, description });

class SectionSchema {
  @ApiProperty({ enum: EFFECTS }) effect!: string;
  @ApiProperty({ description: "Feet from the unit's first support.", example: 50 }) at!: number;
  @ApiProperty({ enum: MATERIALS }) material!: string;
  @ApiProperty({ description: 'Nominal, in kip-ft or kip.', example: 4000 }) resistance!: number;
  @ApiProperty({ example: 1 }) phi!: number;
  @ApiProperty({ example: 386 }) dc1!: number;
  @ApiProperty({ example: 1150 }) dc2!: number;
  @ApiProperty({ example: 270 }) dw!: number;
  @ApiProperty({ description: 'New York scale, 1 to 7.', example: 5 }) conditionRating!: number;
  @ApiProperty({ example: 1 }) systemFactor!: number;
  @ApiPropertyOptional({ description: 'With the 1.2 multiple presence factor.' }) dfOneLane?: number;
  @ApiPropertyOptional() dfMultiLane?: number;
  @ApiPropertyOptional({ description: 'Absent distribution factors are computed from it.', example: 8 })
  girderSpacing?: number;
  @ApiPropertyOptional({ description: 'L in the posting equation.' }) effectiveSpan?: number;
  @aspect('A stress limit: limitState and liveLoadCapacity.') service?: object;
}

class UnitSchema {
  @ApiPropertyOptional() name?: string;
  @ApiProperty({ type: [Number], example: [100] }) spans!: number[];
  @ApiPropertyOptional({ type: [Number], description: 'Relative, one for each span.' }) stiffness?: number[];
  @ApiProperty({ type: [SectionSchema] }) sections!: SectionSchema[];
}

export class BridgeSchema extends EditNote {
  @ApiProperty({ description: 'Any text. Percent-encode it in an address.' }) id!: string;
  @ApiPropertyOptional() name?: string;
  @ApiProperty({ type: 'integer', example: 2 }) lanes!: number;
  @ApiPropertyOptional({ default: DEFAULT_ADTT }) adtt?: number;
  @ApiPropertyOptional({ enum: BRIDGE_STATUSES, default: 'open' }) status?: string;
  @ApiPropertyOptional({ enum: EFFECTS, isArray: true }) notGoverning?: string[];
  @ApiProperty({ type: [UnitSchema] }) units!: UnitSchema[];
  @ApiPropertyOptional() note?: string;
  @aspect('latitude and longitude.') location?: object;
  @aspect('Its record in the National Bridge Inventory.') inventory?: object;
  @aspect('Dimensions and materials. Sent without units, or changed, it gives the units.') drawing?: object;
  @aspect('The deck across its width, for refined analysis.') crossSection?: object;
  @aspect("The site's own traffic statistics.") siteModel?: object;
  @ApiPropertyOptional({ type: [Object], description: 'Adopted distribution factors.' })
  refinements?: object[];
}

export class BridgeEditSchema extends PartialType(BridgeSchema) {
  @ApiProperty({ type: 'integer', description: 'The version that you read.' }) version!: number;
}

export class StoredBridgeSchema extends BridgeSchema {
  @ApiProperty({ type: 'integer' }) version!: number;
  @ApiProperty({ enum: ['rating', 'drawing', 'inventory'] }) basis!: string;
  @ApiProperty() example!: boolean;
  @ApiProperty() retired!: boolean;
  @ApiProperty() savedAt!: string;
  @ApiProperty() savedBy!: string;
  @ApiProperty({ type: 'string', nullable: true }) savedBecause!: string | null;
  @ApiProperty({ type: Object, nullable: true, description: 'The posting order that stands.' }) order!:
    object | null;
}

export class SignsSchema {
  @ApiProperty({ enum: BRIDGE_STATUSES }) status!: string;
  @ApiProperty({ type: 'integer', nullable: true }) singleUnitTons!: number | null;
  @ApiProperty({ type: 'integer', nullable: true }) semiTrailerTons!: number | null;
}

export class BridgeSummarySchema extends SignsSchema {
  @ApiProperty() id!: string;
  @ApiProperty({ type: 'string', nullable: true }) name!: string | null;
  @ApiProperty({ type: 'integer' }) version!: number;
  @ApiProperty({ enum: ['rating', 'drawing', 'inventory'] }) basis!: string;
  @ApiProperty() example!: boolean;
  @ApiProperty({ example: '42+56+42' }) spans!: string;
  @ApiProperty({ type: 'integer' }) lanes!: number;
  @ApiProperty() adtt!: number;
}
