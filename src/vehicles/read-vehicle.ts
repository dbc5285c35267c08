import { checkVehicle } from '../engine/check-vehicle';
import { isRecord } from '../engine/input-checks';
import { InputError, refuseIfAny } from '../engine/input-error';
import { findStandardVehicle, STANDARD_VEHICLES } from '../engine/standard-vehicles';
import type { Vehicle } from '../engine/vehicle';
import { plain } from '../http/fields';
import { validateInput } from '../http/validation';
import { VehicleDto, vehicleFrom } from './vehicle.dto';

const UNNAMED = 'Permit vehicle';

/** A checked vehicle from its axles or a built-in name. */
export function readVehicle(given: unknown): Vehicle {
  if (!isRecord(given)) {
    const standard = typeof given === 'string' && findStandardVehicle(given);
    if (standard) return standard;
    const names = STANDARD_VEHICLES.map(({ name }) => name).join(', ');
    throw new InputError({ message: `Give the vehicle's axles, or one of these names: ${names}.` });
  }
  // A result's vehicle has these two as well, and may be sent back as it is.
  const { grossWeight, wheelbase, name, ...rest } = given as Record<string, unknown>;
  const vehicle = plain(vehicleFrom(validateInput(VehicleDto, { name: name || UNNAMED, ...rest })));
  refuseIfAny(checkVehicle(vehicle));
  return vehicle;
}
