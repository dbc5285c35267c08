import { vehicleLoad } from '../../analysis/live-load';
import { effectAt } from '../../analysis/section-effects';
import { interpolate, sum } from '../../numeric';
import { TABLE_ADTTS } from '../../reliability/maximum-load';
import { TYPE_3S2 } from '../../standard-vehicles';
import { grossWeight } from '../../vehicle';
import { type Counts, WEIGHT_BIN_KIP } from '../histogram';
import { deviateOfOneIn } from './park';
import { DAYS_PER_YEAR } from '../wim-record';

const HEAVY_SHARE = 0.2;
/** Of heavy trucks, at ADTT 100, 1000 and 5000 (C-06-13 Table 2.21). */
const SIDE_BY_SIDE = [0.001, 0.01, 1 / 15];

/** The heaviest fifth of the trucks. */
export interface HeavyTrucks {
  meanKip: number;
  deviationKip: number;
}

/** The traffic behind the AASHTO rating factors. */
export const GENERIC_HEAVY_TRUCKS: HeavyTrucks = { meanKip: 68, deviationKip: 18 };

export function heavyTrucksOf(weights: Counts): HeavyTrucks {
  const heavy = HEAVY_SHARE * sum(weights);
  let [left, first, second] = [heavy, 0, 0];
  for (let bin = weights.length - 1; bin >= 0 && left > 0; bin--) {
    const taken = Math.min(left, weights[bin]);
    const kip = (bin + 0.5) * WEIGHT_BIN_KIP;
    left -= taken;
    first += (taken * kip) / heavy;
    second += (taken * kip * kip) / heavy;
  }
  return { meanKip: first, deviationKip: Math.sqrt(Math.max(0, second - first * first)) };
}

export interface LanePair<T = number> {
  oneLane: T;
  twoLanes: T;
}

/** Moses' simplified model (C-06-13 Eqs. 2.38 to 2.41): the largest weight in the period, in 3S2 trucks. */
export function mosesTrucks({ meanKip, deviationKip }: HeavyTrucks, adtt: number, years: number): LanePair {
  const events = HEAVY_SHARE * adtt * DAYS_PER_YEAR * years;
  const pairs = events * interpolate(TABLE_ADTTS, SIDE_BY_SIDE, adtt);
  return {
    oneLane: (meanKip + deviateOfOneIn(events) * deviationKip) / grossWeight(TYPE_3S2),
    twoLanes: (2 * meanKip + deviateOfOneIn(pairs) * Math.SQRT2 * deviationKip) / grossWeight(TYPE_3S2),
  };
}

export function midspanMomentOf3S2(span: number): number {
  return effectAt({ spans: [span] }, 'positive-moment', span / 2, vehicleLoad(TYPE_3S2));
}
