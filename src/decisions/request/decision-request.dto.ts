import { ApiExtraModels } from '@nestjs/swagger';
import { LIMITS } from '../../engine/limits';
import { DayField, FlagField, ObjectField, TextField, TextListField } from '../../http/fields';
import type { Applicant } from '../../letters/letter-input';
import { VehicleDto, VehicleField } from '../../vehicles/vehicle.dto';

const FEW_LINES = 500;

class ApplicantDto implements Applicant {
  @TextField(LIMITS.nameLength, { example: 'Example Hauling' })
  name!: string;

  @TextField(FEW_LINES, { optional: true, description: 'May have several lines.' })
  address?: string;

  @TextField(LIMITS.nameLength, { optional: true })
  contact?: string;

  @TextField(LIMITS.nameLength, {
    optional: true,
    description: "The applicant's own reference, or a carrier number.",
  })
  reference?: string;
}

@ApiExtraModels(VehicleDto)
export class DecisionRequestDto {
  @ObjectField(ApplicantDto, { optional: true, description: 'Required, except in a trial.' })
  applicant?: ApplicantDto;

  @VehicleField()
  vehicle!: unknown;

  @TextField(LIMITS.idLength, { description: "A permit category's key.", example: 'special-hauling' })
  category!: string;

  @TextListField(LIMITS.routeBridges, LIMITS.idLength, {
    optional: true,
    description: 'Bridge ids in the order of travel. Required, except with `network`.',
    example: ['A3246', 'A4422'],
  })
  route?: string[];

  @FlagField({ optional: true, description: 'An annual permit for every stored bridge that passes.' })
  network?: boolean;

  @FlagField({ optional: true, description: 'Escorted and at crawl speed. For single trips only.' })
  crawl?: boolean;

  @DayField({ optional: true, description: "A day in the agency's time zone. Today if left out." })
  validFrom?: string;

  @DayField({
    optional: true,
    description: 'The last day. If left out, a trip has 5 days and an annual permit 365.',
  })
  validTo?: string;

  @TextField(FEW_LINES, { optional: true, description: 'What is carried.' })
  load?: string;

  @TextField(LIMITS.noteLength, { optional: true })
  routeDescription?: string;
}
