import { checkChoice } from '../../engine/input-checks';
import { InputError, refuseIfAny } from '../../engine/input-error';
import { findUnit } from '../cells/units';

export const UNIT_SYSTEMS = ['us', 'si'] as const;
export const WEIGHT_UNITS = ['kip', 'lb', 'kn', 'kg', 'tonne'] as const;
export const LENGTH_UNITS = ['ft', 'in', 'm', 'cm', 'mm'] as const;

/** For columns whose names give no unit. */
export interface WimUnits {
  units?: (typeof UNIT_SYSTEMS)[number];
  weightUnit?: (typeof WEIGHT_UNITS)[number];
  lengthUnit?: (typeof LENGTH_UNITS)[number];
}

export function checkUnits({ units = 'us', weightUnit = 'kip', lengthUnit = 'ft' }: WimUnits): void {
  refuseIfAny([
    ...checkChoice('units', units, 'The system of units', UNIT_SYSTEMS),
    ...checkChoice('weightUnit', weightUnit, 'The weight unit', WEIGHT_UNITS),
    ...checkChoice('lengthUnit', lengthUnit, 'The length unit', LENGTH_UNITS),
  ]);
}

/** How many of a unit make a kip or a foot. */
export function perUnit(dimension: 'weight' | 'length', name: string): number {
  const unit = findUnit(dimension, name);
  if (!unit) throw new InputError({ message: `"${name}" is not a unit of ${dimension}.` });
  return unit.per;
}
