import { HL93_LOAD, vehicleLoad } from '../analysis/live-load';
import { effectAt } from '../analysis/section-effects';
import { interpolate } from '../numeric';
import { TABLE_SPANS_FT } from '../reliability/maximum-load';
import { grossWeight, type Vehicle } from '../vehicle';
import { type CalibrationMember, memberEffect } from './members';
import { NY_PERMIT_MOMENTS } from './published/ny-permit-reliability';

export interface PermitTruck {
  name: string;
  grossKip: number;
  /** Static, for one lane. */
  effectOn(member: CalibrationMember): number;
}

const FIRST_DIVISIBLE = 5;

/**
 * NYP-1 to NYP-10 of C-06-13, known here by their moments (Table 3.14) and not their axles. On other
 * sections each keeps its ratio to HL-93. Once a truck fits on the span, its moment grows by W/4 a foot.
 */
export function newYorkPermitTrucks(which: 'all' | 'divisible' = 'all'): PermitTruck[] {
  const hl93 = TABLE_SPANS_FT.map((span) =>
    effectAt({ spans: [span] }, 'positive-moment', span / 2, HL93_LOAD),
  );
  const trucks = NY_PERMIT_MOMENTS[200].map((longest, column): PermitTruck => {
    const ratios = TABLE_SPANS_FT.map((span, i) => NY_PERMIT_MOMENTS[span][column] / hl93[i]);
    return {
      name: `NYP-${column + 1}`,
      grossKip: (4 * (longest - NY_PERMIT_MOMENTS[120][column])) / (200 - 120),
      effectOn: (member) => interpolate(TABLE_SPANS_FT, ratios, member.span) * member.hl93,
    };
  });
  return which === 'divisible' ? trucks.slice(FIRST_DIVISIBLE) : trucks;
}

export function permitTruckOf(vehicle: Vehicle): PermitTruck {
  const load = vehicleLoad(vehicle);
  return {
    name: vehicle.name,
    grossKip: grossWeight(vehicle),
    effectOn: (member) => memberEffect(member, load),
  };
}
