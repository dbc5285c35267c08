import { type Vehicle, vehicleOf } from './vehicle';

export const SU4 = vehicleOf('SU4', [12, 8, 17, 17], [10, 4, 4]);
export const SU5 = vehicleOf('SU5', [12, 8, 8, 17, 17], [10, 4, 4, 4]);
export const SU6 = vehicleOf('SU6', [11.5, 8, 8, 17, 17, 8], [10, 4, 4, 4, 4]);
export const SU7 = vehicleOf('SU7', [11.5, 8, 8, 17, 17, 8, 8], [10, 4, 4, 4, 4, 4]);
export const TYPE_3 = vehicleOf('Type 3', [16, 17, 17], [15, 4]);
export const TYPE_3S2 = vehicleOf('3S2', [10, 15.5, 15.5, 15.5, 15.5], [11, 4, 22, 4]);
export const TYPE_3_3 = vehicleOf('Type 3-3', [12, 12, 12, 16, 14, 14], [15, 4, 15, 16, 4]);
export const EV2 = vehicleOf('EV2', [24, 33.5], [15]);
export const EV3 = vehicleOf('EV3', [24, 31, 31], [15, 4]);
export const H20 = vehicleOf('H20', [8, 32], [14]);
/** With its rear spacing at the shortest, 14 ft. The live load `HS20_LOAD` lets it open to 30 ft. */
export const HS20 = vehicleOf('HS20', [8, 32, 32], [14, 14]);
export const DESIGN_TANDEM = vehicleOf('Design tandem', [25, 25], [4]);

export const STANDARD_VEHICLES: readonly Vehicle[] = [
  SU4,
  SU5,
  SU6,
  SU7,
  TYPE_3,
  TYPE_3S2,
  TYPE_3_3,
  EV2,
  EV3,
  H20,
  HS20,
];

/** Vehicle names match whatever their case, spaces and hyphens, and with or without "Type". */
export function sameVehicleName(one: string, other: string): boolean {
  const bare = (name: string): string => name.toLowerCase().replace(/^type|[\s_-]/g, '');
  return bare(one) === bare(other);
}

export function findStandardVehicle(name: string): Vehicle | undefined {
  return STANDARD_VEHICLES.find((vehicle) => sameVehicleName(vehicle.name, name));
}
