import { type AxleTrain, trainLength, trainOf } from '../../analysis/axle-train';
import { InputError } from '../../input-error';
import type { Random } from '../../reliability/random';
import { vehicleOf } from '../../vehicle';
import { poolSize, type TruckPool } from '../truck-pool';
import { FT_PER_SECOND_PER_MPH, SECONDS_PER_DAY } from '../wim-record';

// The traffic of Kwon et al. 2010, section 4.4.2.
const TRUCK_SHARE = 0.25;
const LANE_SHARES = [0.7, 0.3];
const SPEED_FT_PER_SECOND = 70 * FT_PER_SECOND_PER_MPH;
const LEAST_GAP_FT = 0.5 * SPEED_FT_PER_SECOND;
/** Cars weigh nothing here, and only take up room. */
const CAR_LENGTH_FT = 15;
const DAY_FT = SPEED_FT_PER_SECOND * SECONDS_PER_DAY;

/** One truck in a day's traffic. */
export interface Passage {
  /** An index into the stream's trains. */
  truck: number;
  lane: number;
  /** How far its first and last axles are behind the head of the day's traffic. */
  front: number;
  rear: number;
  /** Standard normal draws for its impact and its share to a girder. */
  impactDraw: number;
  distributionDraw: number;
}

/** Days of two-lane traffic with shifted exponential headways (Eqs. 4.4 to 4.7), drawn from recorded trucks. */
export class TrafficStream {
  readonly trains: AxleTrain[] = [];
  private readonly cumulativeShares: number[] = [];
  private meanLength = 0;

  constructor(pool: TruckPool) {
    const total = poolSize(pool);
    let cumulative = 0;
    for (const { count, trucks } of pool) {
      for (const { weights, spacings } of trucks) {
        const share = count / trucks.length / total;
        const train = trainOf(vehicleOf('Truck', weights, spacings));
        this.trains.push(train);
        this.cumulativeShares.push((cumulative += share));
        this.meanLength += share * trainLength(train);
      }
    }
  }

  /** In order of arrival. */
  day(adtt: number, random: Random): Passage[] {
    return LANE_SHARES.flatMap((share, lane) => this.lane(lane, share * adtt, random)).sort(
      (a, b) => a.front - b.front,
    );
  }

  private lane(lane: number, trucks: number, random: Random): Passage[] {
    const meanRoom = LEAST_GAP_FT + TRUCK_SHARE * this.meanLength + (1 - TRUCK_SHARE) * CAR_LENGTH_FT;
    const meanSlack = (DAY_FT * TRUCK_SHARE) / trucks - meanRoom;
    if (meanSlack <= 0)
      throw new InputError({ field: 'adtt', message: 'Two lanes cannot carry this much traffic.' });
    const passages: Passage[] = [];
    for (let front = 0; ;) {
      front += LEAST_GAP_FT - meanSlack * Math.log(1 - random.uniform());
      if (front > DAY_FT) return passages;
      const draw = random.uniform() / TRUCK_SHARE;
      if (draw >= 1) {
        front += CAR_LENGTH_FT;
        continue;
      }
      const truck = this.truckAt(draw);
      const rear = front + trainLength(this.trains[truck]);
      passages.push({
        truck,
        lane,
        front,
        rear,
        impactDraw: random.normal(),
        distributionDraw: random.normal(),
      });
      front = rear;
    }
  }

  private truckAt(draw: number): number {
    let [low, high] = [0, this.trains.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.cumulativeShares[middle] > draw) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
