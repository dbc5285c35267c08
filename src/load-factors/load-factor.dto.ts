import { LIMITS } from '../engine/limits';
import type { AdttFactor, LoadFactor } from '../engine/rating/rules/rule-set';
import { FlagField, ListField, NumberField, TextField } from '../http/fields';

const MOST_POINTS = 20;

class AdttFactorDto implements AdttFactor {
  @NumberField({ example: 1000 })
  adtt!: number;

  @NumberField({ example: 1.85 })
  factor!: number;
}

class WeightBandDto {
  @NumberField({ description: 'Gross weight over length at which the band starts.' })
  fromKipPerFt!: number;

  @FlagField({ description: 'Whether a vehicle of exactly that weight is in the band.' })
  inclusive!: boolean;

  @ListField(AdttFactorDto, MOST_POINTS)
  byAdtt!: AdttFactorDto[];
}

export class LoadFactorDto implements LoadFactor {
  @TextField(LIMITS.idLength)
  key!: string;

  @TextField(LIMITS.nameLength)
  name!: string;

  @ListField(AdttFactorDto, MOST_POINTS, {
    description: 'Linear between the points, and constant outside them.',
  })
  byAdtt!: AdttFactorDto[];

  @ListField(WeightBandDto, MOST_POINTS, {
    optional: true,
    description: 'Replace byAdtt for denser vehicles.',
  })
  bands?: WeightBandDto[];
}
