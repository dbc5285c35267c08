import { LIMITS } from '../limits';

export const SECONDS_PER_DAY = 86_400;
export const DAYS_PER_YEAR = 365;
export const FT_PER_SECOND_PER_MPH = 5280 / 3600;

/** One vehicle as the scale saw it, in kip and ft. A reader fills the same record again for each line. */
export class WimRecord {
  /** A station and direction of travel. */
  site = '';
  lane = 1;
  /** On the site's own clock, from the start of 1970. NaN where a value was not recorded. */
  seconds = NaN;
  speedMph = NaN;
  statedGross = NaN;
  statedLength = NaN;
  axles = 0;
  readonly weights = new Float64Array(LIMITS.axles);
  /** From the axle before; 0 for the first. */
  readonly spacings = new Float64Array(LIMITS.axles);
  /** Different for each record of a study, and the same however its files are split. */
  serial = 0;

  gross(): number {
    let kip = 0;
    for (let i = 0; i < this.axles; i++) kip += this.weights[i];
    return kip;
  }
}

export interface Truck {
  weights: number[];
  /** One fewer than the weights. */
  spacings: number[];
}

export function truckOf({ axles, weights, spacings }: WimRecord): Truck {
  const truck: Truck = { weights: [], spacings: [] };
  for (let i = 0; i < axles; i++) {
    truck.weights.push(weights[i]);
    if (i > 0) truck.spacings.push(spacings[i]);
  }
  return truck;
}
