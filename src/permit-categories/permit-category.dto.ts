import { LIMITS } from '../engine/limits';
import { type Distribution, DISTRIBUTIONS, type PermitCategory } from '../engine/rating/rules/rule-set';
import { ChoiceField, FlagField, NumberField, TextField } from '../http/fields';

const TRIPS = ['annual', 'single'] as const;

export class PermitCategoryDto implements PermitCategory {
  @TextField(LIMITS.idLength, { example: 'superload' })
  key!: string;

  @TextField(LIMITS.nameLength)
  name!: string;

  @ChoiceField(TRIPS)
  trips!: PermitCategory['trips'];

  @FlagField({ description: 'A divisible load may run over its permitted weight.' })
  divisible!: boolean;

  @TextField(LIMITS.idLength, { description: 'The key of its load factor.' })
  loadFactor!: string;

  @TextField(LIMITS.idLength, {
    optional: true,
    description: 'The key of the one for crawl speed, if that differs.',
  })
  escortedLoadFactor?: string;

  @ChoiceField(DISTRIBUTIONS)
  distribution!: Distribution;

  @ChoiceField(DISTRIBUTIONS)
  oneLaneDistribution!: Distribution;

  @NumberField({ optional: true, description: 'The least gross weight that it is meant for.' })
  fromGrossKip?: number;

  @NumberField({ optional: true, description: 'It is meant for gross weights under this.' })
  underGrossKip?: number;
}
