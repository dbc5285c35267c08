import { getSchemaPath } from '@nestjs/swagger';
import { LIMITS } from '../engine/limits';
import type { Axle, Vehicle } from '../engine/vehicle';
import { ListField, NumberField, SchemaField, TextField } from '../http/fields';

class AxleDto {
  @NumberField({ description: 'kip', example: 20 })
  weight!: number;

  @NumberField({
    optional: true,
    description: 'ft from the axle before. The first axle has none.',
    example: 0,
  })
  spacing?: number;

  @NumberField({ optional: true, description: 'ft between the wheel lines; 6 if left out.' })
  gauge?: number;

  @NumberField({ optional: true })
  tires?: number;

  @NumberField({ optional: true, description: 'ft between the inner wheel lines of a dual-lane trailer.' })
  dualLaneGap?: number;
}

export class VehicleDto {
  @TextField(LIMITS.nameLength)
  name!: string;

  @ListField(AxleDto, LIMITS.axles)
  axles!: AxleDto[];
}

/** A vehicle's axles or a built-in name, for `readVehicle`. The class needs `@ApiExtraModels(VehicleDto)`. */
export function VehicleField(): PropertyDecorator {
  return SchemaField(
    { oneOf: [{ $ref: getSchemaPath(VehicleDto) }, { type: 'string' }] },
    { description: 'The axles, or the name of a built-in vehicle.', example: 'SU7' },
  );
}

/** Not yet checked: `checkVehicle` reports a spacing that is missing after the first axle. */
export function vehicleFrom({ name, axles }: VehicleDto): Vehicle {
  return {
    name,
    axles: axles.map(
      (axle, i) => ({ ...axle, spacing: i === 0 ? (axle.spacing ?? 0) : axle.spacing }) as Axle,
    ),
  };
}
