import { HL93_LOAD, HS20_LOAD, type LiveLoad } from '../../analysis/live-load';
import { effectAt } from '../../analysis/section-effects';
import { simpleSpanMoment } from '../../analysis/simple-span-moment';
import type { Effect } from '../../bridge';
import { lowestBy } from '../../numeric';
import { LEGAL_LANE_KIP_PER_FT } from '../legal-loads';
import type { Permit } from '../permits/permit';
import { LONGEST_CALIBRATED_SPAN_FT } from '../rated-section';
import { IMPACT_FACTOR } from '../rating-factor';
import { SHORTEST_SCREENED_SPAN_FT, type SpanRange } from './screening-structure';

export type RatingVehicle = 'HS20' | 'HL-93';

/** One effect of both vehicles in one lane, with impact on the axles. */
export interface ComparedEffect {
  effect: Effect;
  span: number;
  /** Over the pier of two such spans, and not on one simple span. */
  overPier: boolean;
  ratingEffect: number;
  permitEffect: number;
  /** The most of `permitEffect` that is lane load. */
  permitLaneEffect: number;
  ratio: number;
}

const WHOLE_FEET_UP_TO = 60;
const GROWTH = 1.03;
/** Equal vehicles must give a ratio of exactly 1, whatever the rounding of two searches. */
const RATIO_DIGITS = 1e11;

/** Whole feet where the ratio turns sharply, as axles come onto the span, and then 3% steps. */
function gridSpan(index: number): number {
  const feet = SHORTEST_SCREENED_SPAN_FT + index;
  return feet <= WHOLE_FEET_UP_TO ? feet : WHOLE_FEET_UP_TO * GROWTH ** (feet - WHOLE_FEET_UP_TO);
}
const GRID = Array.from({ length: 280 }, (_, index) => gridSpan(index));

/** Each place's effect under a load, and the area of its influence line for a lane load. */
const PLACES: readonly { effect: Effect; overPier: boolean; area: (span: number) => number }[] = [
  { effect: 'positive-moment', overPier: false, area: (span) => span ** 2 / 8 },
  { effect: 'shear', overPier: false, area: (span) => span / 2 },
  { effect: 'negative-moment', overPier: true, area: (span) => span ** 2 / 8 },
  { effect: 'shear', overPier: true, area: (span) => (5 * span) / 8 },
];

function effectOf(load: LiveLoad, effect: Effect, span: number, overPier: boolean): number {
  if (overPier) return effectAt({ spans: [span, span] }, effect, span, load, IMPACT_FACTOR);
  if (effect === 'shear') return effectAt({ spans: [span] }, effect, 0, load, IMPACT_FACTOR);
  return simpleSpanMoment(span, load, IMPACT_FACTOR);
}

/** The rating vehicles never change, and a whole inventory has only a few thousand span lengths. */
const ratingEffects = new Map<string, number>();
const MOST_REMEMBERED = 50_000;

function ratingEffectOf(vehicle: RatingVehicle, effect: Effect, span: number, overPier: boolean): number {
  const key = `${vehicle} ${effect} ${span} ${overPier}`;
  const value =
    ratingEffects.get(key) ?? effectOf(vehicle === 'HS20' ? HS20_LOAD : HL93_LOAD, effect, span, overPier);
  if (ratingEffects.size >= MOST_REMEMBERED) ratingEffects.clear();
  ratingEffects.set(key, value);
  return value;
}

interface SpanEffects {
  all: readonly ComparedEffect[];
  worst: ComparedEffect;
}

/** A permit vehicle against one rating vehicle, on simple spans or over piers. Each span is worked out once. */
class Comparison {
  private readonly onGrid: (SpanEffects | undefined)[] = GRID.map(() => undefined);
  private readonly offGrid = new Map<number, SpanEffects>();

  constructor(
    private readonly load: LiveLoad,
    private readonly vehicle: RatingVehicle,
    private readonly overPier: boolean,
  ) {}

  /** The longest span itself, and the grid from at or under the shortest. */
  visit({ shortest, longest }: SpanRange, visitor: (effects: SpanEffects) => void): void {
    let atLongest = this.offGrid.get(longest);
    if (!atLongest) this.offGrid.set(longest, (atLongest = this.compare(longest)));
    visitor(atLongest);
    if (shortest >= longest) return;
    for (let i = 0; GRID[i] < longest; i++) {
      if (GRID[i + 1] > shortest) visitor((this.onGrid[i] ??= this.compare(GRID[i])));
    }
  }

  private compare(span: number): SpanEffects {
    const all = PLACES.filter(({ overPier }) => overPier === this.overPier).map(
      ({ effect, overPier, area }) => {
        // HS20 is taken without its lane loading, so the permit is too. HL-93 is credited with its lane.
        const takesLane =
          this.vehicle === 'HL-93' && (effect === 'negative-moment' || span > LONGEST_CALIBRATED_SPAN_FT);
        const ownLane = this.load.patterns[0].lane;
        const addedLane = takesLane && ownLane === 0 ? LEGAL_LANE_KIP_PER_FT : 0;
        const permitLaneEffect = (ownLane + addedLane) * area(span);
        const permitEffect = effectOf(this.load, effect, span, overPier) + addedLane * area(span);
        const ratingEffect = ratingEffectOf(this.vehicle, effect, span, overPier);
        const ratio = Math.round((ratingEffect / permitEffect) * RATIO_DIGITS) / RATIO_DIGITS;
        return { effect, span, overPier, ratingEffect, permitEffect, permitLaneEffect, ratio };
      },
    );
    return { all, worst: lowestBy(all, ({ ratio }) => ratio) };
  }
}

const comparisons = new WeakMap<LiveLoad, Record<RatingVehicle, Comparison[]>>();

function visitSpans(
  { load }: Permit,
  vehicle: RatingVehicle,
  range: SpanRange,
  visitor: (effects: SpanEffects) => void,
): void {
  let known = comparisons.get(load);
  if (!known) {
    const both = (name: RatingVehicle): Comparison[] =>
      [false, true].map((overPier) => new Comparison(load, name, overPier));
    comparisons.set(load, (known = { HS20: both('HS20'), 'HL-93': both('HL-93') }));
  }
  const [simple, overPier] = known[vehicle];
  simple.visit(range, visitor);
  if (range.continuous) overPier.visit(range, visitor);
}

/** The effect at which the permit vehicle is heaviest beside the rating vehicle. */
export function worstEffect(permit: Permit, vehicle: RatingVehicle, range: SpanRange): ComparedEffect {
  let lowest: ComparedEffect | undefined;
  visitSpans(permit, vehicle, range, ({ worst }) => {
    if (!lowest || worst.ratio < lowest.ratio) lowest = worst;
  });
  return lowest as ComparedEffect;
}

/** The scale on the axle weights at which the screened rating factor is 1. The lane load does not scale. */
export function passingScale(
  permit: Permit,
  vehicle: RatingVehicle,
  range: SpanRange,
  operatingFactor: number,
): number {
  let scale = Infinity;
  visitSpans(permit, vehicle, range, ({ all }) => {
    for (const { ratio, permitEffect, permitLaneEffect } of all) {
      scale = Math.min(
        scale,
        (operatingFactor * ratio * permitEffect - permitLaneEffect) / (permitEffect - permitLaneEffect),
      );
    }
  });
  return scale;
}
