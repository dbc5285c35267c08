import { Random } from '../reliability/random';
import { SU4, TYPE_3_3, TYPE_3S2 } from '../standard-vehicles';
import { grossWeight, type Vehicle } from '../vehicle';
import { SECONDS_PER_DAY, type Truck } from './wim-record';

/** Trucks of one shape, whose gross weight is drawn by `weigh`. */
export interface TruckType {
  shape: Vehicle;
  share: number;
  weigh(random: Random): number;
}

export interface SyntheticOptions {
  trucks: number;
  adtt: number;
  seed: number;
  types?: readonly TruckType[];
  /** Adds a day of drift and a few faulty records, as real scales do. */
  faults?: boolean;
}

export interface SyntheticTruck extends Truck {
  /** From the start of the first day. */
  seconds: number;
  lane: number;
}

const normalType = (shape: Vehicle, share: number, meanKip: number, deviationKip: number): TruckType => ({
  shape,
  share,
  weigh: (random) => meanKip + deviationKip * random.normal(),
});

/** Made up to look like a freight route: empty and full semi-trailers, dump trucks and some overloads. */
const FREIGHT_ROUTE: readonly TruckType[] = [
  normalType(TYPE_3S2, 0.33, 42, 8),
  normalType(TYPE_3S2, 0.42, 72, 9),
  normalType(SU4, 0.15, 54, 13),
  normalType(TYPE_3_3, 0.1, 88, 24),
];
const TRAVEL_LANE_SHARE = 0.8;
const STEER_KIP = { least: 7, most: 20 };
const FAULTS = { driftDay: 3, drift: 1.6, share: 0.004 };

function pickType(types: readonly TruckType[], draw: number): TruckType {
  let left = draw;
  return types.find(({ share }) => (left -= share) < 0) ?? types[types.length - 1];
}

/** Poisson arrivals on two lanes. Not a record of any road. */
export function* syntheticTraffic({
  trucks,
  adtt,
  seed,
  types,
  faults,
}: SyntheticOptions): Generator<SyntheticTruck> {
  const random = new Random(seed);
  for (let count = 0, seconds = 0; count < trucks; count++) {
    seconds -= (SECONDS_PER_DAY / adtt) * Math.log(1 - random.uniform());
    const type = pickType(types ?? FREIGHT_ROUTE, random.uniform());
    const drifting = faults && Math.floor(seconds / SECONDS_PER_DAY) === FAULTS.driftDay;
    const scale = (type.weigh(random) * (drifting ? FAULTS.drift : 1)) / grossWeight(type.shape);
    const weights = type.shape.axles.map(({ weight }) => Math.max(0, weight * scale));
    const spacings = type.shape.axles.slice(1).map(({ spacing }) => spacing);
    // A real steering axle carries much the same whatever the load. A caller's own types keep their exact shape.
    if (!types) weights[0] = Math.min(Math.max(weights[0], STEER_KIP.least), STEER_KIP.most);
    if (faults && random.uniform() < FAULTS.share) {
      const axle = Math.floor(random.uniform() * spacings.length);
      if (count % 2 === 0) weights[axle] *= 6;
      else spacings[axle] *= count % 4 === 1 ? 0.2 : 8;
    }
    yield { seconds, lane: random.uniform() < TRAVEL_LANE_SHARE ? 1 : 2, weights, spacings };
  }
}
