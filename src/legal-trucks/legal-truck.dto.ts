import { LIMITS } from '../engine/limits';
import { TRUCK_CLASSES, type TruckClass } from '../engine/rating/rules/rule-set';
import { ChoiceField, TextField } from '../http/fields';
import { VehicleDto } from '../vehicles/vehicle.dto';

export class LegalTruckDto extends VehicleDto {
  @ChoiceField(TRUCK_CLASSES, { description: 'Which line of the posting sign it sets.' })
  truckClass!: TruckClass;

  @TextField(LIMITS.idLength, { description: 'The key of its load factor on a bridge of several lanes.' })
  loadFactor!: string;

  @TextField(LIMITS.idLength, { description: 'The key of its load factor on a one-lane bridge.' })
  oneLaneLoadFactor!: string;
}
