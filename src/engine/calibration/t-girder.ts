import { HL93_LOAD } from '../analysis/live-load';
import { governingEffect, influencesAt, loadEffects } from '../analysis/section-effects';
import { momentDistribution } from '../capacity/distribution-factors';
import { IMPACT_FACTOR } from '../rating/rating-factor';
import type { LimitState } from '../reliability/limit-state';
import { lognormal, normal } from '../reliability/random-variable';
import { FT_PER_M } from '../units';

// Park (2004) works in SI, and so does this file: kN, m and kPa.
const KN_M_PER_KIP_FT = 1.355818;
const CONCRETE_KPA = 28_000;
const STEEL_KPA = 400_000;
const CONCRETE_KN_PER_M3 = 23.54;
const ASPHALT_KN_PER_M2 = 0.08 * 22.06;
const COVER_M = 0.145;
const PHI = 0.9;
const MEAN_IMPACT = 0.15;
/** Park's own values cannot be read in the thesis. These are Nowak's, for the static maximum and for the impact. */
const STATIC_COV = 0.12;
const IMPACT_COV = 0.8;
const LIVE_LOAD_COV = Math.hypot(STATIC_COV, MEAN_IMPACT * IMPACT_COV) / (1 + MEAN_IMPACT);

export interface TGirderShape {
  spanM: number;
  spacingM: number;
  /** Over the least depth of 0.07·L. */
  extraDepthM: number;
}

/** An interior reinforced concrete T-girder (Table 3.1), with its unfactored midspan moments. */
export interface TGirder {
  flange: number;
  depth: number;
  asphalt: number;
  concrete: number;
  /** The girder's share of HL-93. */
  axles: number;
  lane: number;
}

export function tGirder({ spanM, spacingM, extraDepthM }: TGirderShape): TGirder {
  const height = 0.07 * spanM + extraDepthM;
  const slab = spacingM <= 2.25 ? 0.2 : 0.22;
  const web = spanM <= 12 ? 0.35 : spanM <= 18 ? 0.4 : 0.45;
  const span = spanM * FT_PER_M;
  const influences = influencesAt({ spans: [span] }, 'positive-moment', span / 2);
  const { axleEffect, laneEffect } = governingEffect(loadEffects(influences, HL93_LOAD), IMPACT_FACTOR);
  const share = KN_M_PER_KIP_FT * momentDistribution(spacingM * FT_PER_M, span).multiLane;
  const perLoad = spanM ** 2 / 8;
  return {
    flange: Math.min(12 * slab + web, spanM / 4, spacingM),
    depth: height - COVER_M,
    asphalt: ASPHALT_KN_PER_M2 * spacingM * perLoad,
    concrete: CONCRETE_KN_PER_M3 * (slab * spacingM + web * (height - slab)) * perLoad,
    axles: share * axleEffect,
    lane: share * laneEffect,
  };
}

export function factoredMoment({ asphalt, concrete, axles, lane }: TGirder, loadFactor: number): number {
  return 1.25 * (asphalt + concrete) + loadFactor * (IMPACT_FACTOR * axles + lane);
}

/** The steel, in m², at which φ·As·fy·(d − a/2) is the moment (Eq. 3.9). NaN if no amount is enough. */
export function requiredSteel({ flange, depth }: Pick<TGirder, 'flange' | 'depth'>, moment: number): number {
  const block = 0.85 * CONCRETE_KPA * flange;
  return (block * (depth - Math.sqrt(depth ** 2 - (2 * moment) / (PHI * block)))) / STEEL_KPA;
}

/** g = B·As·fy·(d − As·fy/(1.7·fc·b)) − dead − live, with Table 4.1's variables. `bias` is the site's 75-year ratio. */
export function tGirderLimitState(girder: TGirder, steel: number, bias: number): LimitState {
  const variables = [
    normal('Concrete strength', 0.85 * CONCRETE_KPA, 0.18),
    lognormal('Yield stress', 1.13 * STEEL_KPA, 0.098),
    normal('Area of steel', steel, 0.03),
    normal('Effective depth', girder.depth, 0.0152 / girder.depth),
    normal('Model of bending', 1.01, 0.046),
    normal('Asphalt', girder.asphalt, 0.25),
    normal('Concrete', 1.05 * girder.concrete, 0.1),
    normal('Live load with impact', bias * (1 + MEAN_IMPACT) * (girder.axles + girder.lane), LIVE_LOAD_COV),
  ];
  function margin(
    [fc, fy, area, depth, model, asphalt, concrete, live]: readonly number[],
    gradient: number[],
  ): number {
    const tension = area * fy;
    const halfBlock = tension / (1.7 * fc * girder.flange);
    const perTension = model * (depth - 2 * halfBlock);
    const moment = tension * (depth - halfBlock);
    gradient.splice(
      0,
      8,
      (model * tension * halfBlock) / fc,
      perTension * area,
      perTension * fy,
      model * tension,
      moment,
      -1,
      -1,
      -1,
    );
    return model * moment - asphalt - concrete - live;
  }
  return { variables, margin };
}
