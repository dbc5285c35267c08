import { pointsAt } from '../analysis/beam';
import { HS20_LOAD } from '../analysis/live-load';
import { governingEffect, loadEffects } from '../analysis/section-effects';
import type { Bridge } from '../bridge';
import { lowestBy } from '../numeric';
import { NYS_LRFR } from './rules/built-in-rules';
import { type RatedSection, ratedSections } from './rated-section';
import { byRatingFactor } from './rating-factor';
import type { SectionPlace } from './results';

const OPERATING_FACTOR = 1.3;
const INVENTORY_FACTOR = 2.17;
const HS20_TONS = 36;
/** The lane loading of the Standard Specifications, 3.7.1: kip/ft, with a moving load in kip. */
const LANE_LOADING = { perFoot: 0.64, forMoment: 18, forShear: 26 };

/** Every term of C-06-13 Eq. 3.2 at one section. */
export interface LoadFactorWorking extends SectionPlace {
  ratingFactor: number;
  /** φ·Rn */
  capacity: number;
  factoredDeadLoad: number;
  loadFactor: number;
  impactFactor: number;
  distributionFactor: number;
  /** Of the HS20 truck or its lane loading, whichever is greater. */
  staticEffect: number;
}

export interface LoadFactorRating {
  operating: number;
  inventory: number;
  operatingTons: number;
  /** At the operating level. */
  governing: LoadFactorWorking;
}

function laneLoadingEffect({ influences, section, unit }: RatedSection): number {
  // Over a pier a second moving load stands in another span. It is taken at the same ordinate, which is safe.
  const overPier = section.effect === 'negative-moment' && pointsAt(unit, section.at).length > 1;
  const moving =
    section.effect === 'shear' ? LANE_LOADING.forShear : LANE_LOADING.forMoment * (overPier ? 2 : 1);
  return Math.max(
    ...influences.map((one) => LANE_LOADING.perFoot * one.extent.area + moving * one.extent.peak),
  );
}

/** S/5.5 wheel lines, or S/7 on one lane. Without a spacing, the bridge's own factor stands in. */
function distributionOf({ section, bridge, factors }: RatedSection): number {
  if (section.girderSpacing === undefined) return bridge.lanes > 1 ? factors.multiLane : factors.oneLane;
  return section.girderSpacing / (bridge.lanes > 1 ? 11 : 14);
}

function rateOperating(rated: RatedSection): LoadFactorWorking {
  const { phi, resistance, dc1, dc2, dw } = rated.section;
  const capacity = phi * resistance;
  const deadLoad = dc1 + dc2 + dw;
  const factoredDeadLoad = deadLoad > 0 ? OPERATING_FACTOR * deadLoad : deadLoad;
  const impactFactor = 1 + Math.min(50 / (rated.span + 125), 0.3);
  const distributionFactor = distributionOf(rated);
  const staticEffect = Math.max(
    governingEffect(loadEffects(rated.influences, HS20_LOAD)).axleEffect,
    laneLoadingEffect(rated),
  );
  const liveLoad = OPERATING_FACTOR * impactFactor * distributionFactor * staticEffect;
  return {
    ...rated.place,
    ratingFactor: (capacity - factoredDeadLoad) / liveLoad,
    capacity,
    factoredDeadLoad,
    loadFactor: OPERATING_FACTOR,
    impactFactor,
    distributionFactor,
    staticEffect,
  };
}

/** The HS20 load factor rating, for comparison only: RF = (φ·Rn − 1.3·D) / (1.3·L). Null without rated sections. */
export function rateByLoadFactor(bridge: Bridge): LoadFactorRating | null {
  if (bridge.units.length === 0) return null;
  const governing = lowestBy(ratedSections(bridge, NYS_LRFR).map(rateOperating), byRatingFactor);
  const operating = governing.ratingFactor;
  return {
    operating,
    inventory: (operating * OPERATING_FACTOR) / INVENTORY_FACTOR,
    operatingTons: operating * HS20_TONS,
    governing,
  };
}
