import { Injectable } from '@nestjs/common';
import type { Vehicle } from '../../engine/vehicle';
import { validateInput } from '../../http/validation';
import { VehicleDto } from '../../vehicles/vehicle.dto';
import { readVehicle } from '../../vehicles/read-vehicle';
import { SavedItems } from './saved-items';

@Injectable()
export class SavedVehiclesService extends SavedItems<Vehicle> {
  protected readonly kind = 'vehicle';

  protected read(body: unknown): Vehicle {
    return readVehicle(validateInput(VehicleDto, body));
  }
}
