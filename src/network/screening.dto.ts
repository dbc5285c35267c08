import { ApiExtraModels, ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { LIMITS } from '../engine/limits';
import { type Outcome, OUTCOMES, type ScreenedBridge } from '../engine/rating/results';
import { ChoiceField, DayField, FlagField, TextField } from '../http/fields';
import { PageQuery } from '../http/paging';
import { VehicleDto, VehicleField } from '../vehicles/vehicle.dto';

@ApiExtraModels(VehicleDto)
export class ScreeningRequestDto {
  @VehicleField()
  vehicle!: unknown;

  @TextField(LIMITS.idLength, { description: "A permit category's key.", example: 'annual-nondivisible' })
  category!: string;

  @FlagField({ optional: true, description: 'Escorted and at crawl speed. For single trips only.' })
  crawl?: boolean;

  @DayField({ optional: true, description: 'The day whose rules and closures count. Today if left out.' })
  day?: string;
}

const SELECTIONS = ['avoid', 'all', ...OUTCOMES] as const;
export type Selection = (typeof SELECTIONS)[number];

export class SelectionQuery extends PageQuery {
  @ChoiceField(SELECTIONS, {
    optional: true,
    description: 'Which bridges to list. Those to avoid if left out.',
  })
  show?: Selection;
}

export class ScreenedBridgeDto implements ScreenedBridge {
  @ApiProperty() id!: string;
  @ApiPropertyOptional() name?: string;
  @ApiProperty({ enum: ['rating', 'drawing', 'inventory'] }) basis!: ScreenedBridge['basis'];
  @ApiProperty({ enum: OUTCOMES }) outcome!: Outcome;
  @ApiProperty({ type: Number, nullable: true }) ratingFactor!: number | null;
  @ApiPropertyOptional() reason?: string;
  @ApiPropertyOptional({ type: Object }) location?: ScreenedBridge['location'];
  @ApiPropertyOptional() note?: string;
}
