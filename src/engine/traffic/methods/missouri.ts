import { supportPositions } from '../../analysis/beam';
import { HL93_LOAD } from '../../analysis/live-load';
import { effectAt, influencesAt } from '../../analysis/section-effects';
import type { Effect } from '../../bridge';
import {
  type DistributionFactors,
  momentDistribution,
  shearDistribution,
} from '../../capacity/distribution-factors';
import { IMPACT_FACTOR } from '../../rating/rating-factor';
import { Random } from '../../reliability/random';
import { type Gauge, simulateDailyMaxima } from './daily-maxima';
import { fitGumbel, type Gumbel, gumbelMoments, largestOfGumbel, type Moments } from '../gumbel';
import { type Interval, percentileInterval } from '../statistics';
import { DESIGN_YEARS, type StudyOptions } from '../study-options';
import { poolSize, type TruckPool } from '../truck-pool';
import { DAYS_PER_YEAR } from '../wim-record';

/** With less, the same few trucks would set every day's maximum, and the projection would be too low. */
const LEAST_DAYS_OF_TRUCKS = 5;

export interface Estimate extends Moments {
  /** Of the mean. */
  interval: Interval;
}

export interface SimulatedSection {
  spans: number[];
  effect: Effect;
  at: number;
}

export interface SimulatedMaximum {
  /** Of the daily maxima, by maximum likelihood. */
  daily: Gumbel;
  period: Estimate;
  designLife: Estimate;
}

export interface MissouriProjection extends SimulatedSection {
  /** Static, over the static HL-93 effect of one lane. */
  oneLane: SimulatedMaximum;
  twoLanes: SimulatedMaximum;
  /** On one girder with impact, over that girder's HL-93 design effect. */
  girder: SimulatedMaximum;
}

/** Why the trucks are too few to simulate this volume, if they are. */
export function tooFewToSimulate(pool: TruckPool, adtt: number): string | undefined {
  const needed = Math.ceil(LEAST_DAYS_OF_TRUCKS * adtt);
  if (poolSize(pool) >= needed) return undefined;
  return `Too few records to simulate an ADTT of ${adtt}: it takes ${needed} trucks, and ${poolSize(pool)} passed the screen.`;
}

export function girderShares({ oneLane, multiLane }: DistributionFactors): Gauge['shares'] {
  return [oneLane, Math.max(0, multiLane - oneLane)];
}

export function projectDaily(daily: Gumbel, years: number): Moments {
  return gumbelMoments(largestOfGumbel(daily, DAYS_PER_YEAR * years));
}

/** Each span's positive moment, at 0.4 of an end span (Kwon 4.3), and each pier's negative moment and shear. */
function sectionsOf(spans: number[]): (SimulatedSection & { span: number })[] {
  const supports = supportPositions({ spans });
  const last = spans.length - 1;
  return spans.flatMap((span, i) => {
    const along = last === 0 ? 0.5 : i === 0 ? 0.4 : i === last ? 0.6 : 0.5;
    const sagging = { spans, span, effect: 'positive-moment', at: supports[i] + along * span } as const;
    if (last === 0) return [sagging, { spans, span, effect: 'shear', at: 0 } as const];
    if (i === last) return [sagging];
    const pier = { spans, span: (span + spans[i + 1]) / 2, at: supports[i + 1] };
    return [sagging, { ...pier, effect: 'negative-moment' } as const, { ...pier, effect: 'shear' } as const];
  });
}

function project(
  maxima: readonly number[],
  { years, resamples }: StudyOptions,
  random: Random,
): SimulatedMaximum {
  const daily = fitGumbel(maxima);
  const refits = Array.from({ length: resamples }, () =>
    fitGumbel(maxima.map(() => maxima[Math.floor(random.uniform() * maxima.length)])),
  );
  const over = (period: number): Estimate => ({
    ...projectDaily(daily, period),
    interval: percentileInterval(refits.map((fit) => projectDaily(fit, period).mean)),
  });
  return { daily, period: over(years), designLife: over(DESIGN_YEARS) };
}

/** Kwon et al. 2010, section 4.4. */
export function projectMissouri(pool: TruckPool, options: StudyOptions): MissouriProjection[] {
  const sections = [...options.spans.map((span) => [span]), ...options.continuous].flatMap(sectionsOf);
  const gauges = sections.flatMap(({ spans, span, effect, at }): (Gauge & { nominal: number })[] => {
    const influences = influencesAt({ spans }, effect, at);
    const { girderSpacing } = options;
    const factors =
      effect === 'shear' ? shearDistribution(girderSpacing) : momentDistribution(girderSpacing, span);
    const nominal = effectAt({ spans }, effect, at, HL93_LOAD);
    const design =
      effectAt({ spans }, effect, at, HL93_LOAD, IMPACT_FACTOR) *
      Math.max(factors.oneLane, factors.multiLane);
    return [
      { influences, shares: [1, 0], dynamic: false, nominal },
      { influences, shares: [1, 1], dynamic: false, nominal },
      { influences, shares: girderShares(factors), dynamic: true, nominal: design },
    ];
  });
  const random = new Random(options.seed, 1);
  const projected = simulateDailyMaxima(pool, gauges, options).map((maxima, i) =>
    project(
      maxima.map((value) => value / gauges[i].nominal),
      options,
      random,
    ),
  );
  return sections.map(({ spans, effect, at }, i) => {
    const [oneLane, twoLanes, girder] = projected.slice(3 * i);
    return { spans, effect, at, oneLane, twoLanes, girder };
  });
}
