import { HL93_LOAD } from '../analysis/live-load';
import { effectAt, influencesAt } from '../analysis/section-effects';
import { type Effect, EFFECTS, MATERIALS } from '../bridge';
import { InputError } from '../input-error';
import { IMPACT_FACTOR } from '../rating/rating-factor';
import type { LiveLoadModel } from '../reliability/member-limit-state';
import { gumbel } from '../reliability/random-variable';
import { type Gauge, simulateDailyMaxima } from '../traffic/methods/daily-maxima';
import { fitGumbel } from '../traffic/gumbel';
import { girderShares, projectDaily, tooFewToSimulate } from '../traffic/methods/missouri';
import { DESIGN_YEARS } from '../traffic/study-options';
import type { TruckPool } from '../traffic/truck-pool';
import { costSaved, type CostSaved } from './cost-saved';
import { describeCalibration, type MemberBeta } from './legal';
import { type CalibrationMember, memberBeta, requiredResistance } from './members';
import { type SimulatedResistance, simulateResistance } from './resistance-simulation';
import { type BetaSummary, type BetaTarget, roundedUp, solveFactor, summarizeBetas } from './solve-factor';

export const DESIGN_BETA = 3.5;
export const DESIGN_LOAD_FACTOR = 1.75;
export const MISSOURI_ADTTS = [1000, 5000, 10_000];
const ALPHA_RANGE = { name: 'design factor α', boldest: 0.1, safest: 8 };
const SIMULATED_DAYS = 100;
const MOST_MEMBERS = 2000;

export interface AlphaForEffect {
  effect: Effect;
  alpha: number;
  beta: BetaSummary;
  /** Of members that just meet the specification as it stands, at α = 1 (Kwon 4.7). */
  specifiedBeta: BetaSummary;
  members: MemberBeta[];
}

export interface AlphaAtAdtt {
  adtt: number;
  /** The highest over the effects, rounded up to 0.05. */
  alpha: number;
  byEffect: AlphaForEffect[];
  costSaved: CostSaved[];
}

export interface DesignFactorCalibration {
  resistance: SimulatedResistance[];
  byAdtt: AlphaAtAdtt[];
  /** Why a volume that was asked for is missing. */
  leftOut: string[];
}

function gaugeOf({ beam, effect, at, lanes, factors }: CalibrationMember): Gauge {
  const shares = lanes > 1 ? girderShares(factors) : ([factors.oneLane, 0] as const);
  return { influences: influencesAt(beam, effect, at), shares, dynamic: true };
}

function designLoad({ beam, effect, at, lanes, factors }: CalibrationMember): number {
  const share = lanes > 1 ? Math.max(factors.oneLane, factors.multiLane) : factors.oneLane;
  return DESIGN_LOAD_FACTOR * share * effectAt(beam, effect, at, HL93_LOAD, IMPACT_FACTOR);
}

function alphaFor(
  loaded: readonly { member: CalibrationMember; design: number; load: LiveLoadModel }[],
  resistance: readonly SimulatedResistance[],
  target: BetaTarget,
): AlphaForEffect {
  const members = loaded.map(({ member }) => member);
  const { effect } = members[0];
  // Only bending was simulated. Shear keeps Nowak's statistics, as it does in the study.
  const betasAt = (alpha: number): number[] =>
    loaded.map(({ member, design, load }) => {
      const simulated =
        effect === 'shear' ? undefined : resistance.find(({ material }) => material === member.material);
      return memberBeta(member, requiredResistance(member, alpha * design), load, simulated);
    });
  const solved = solveFactor(betasAt, target, ALPHA_RANGE);
  const betas = betasAt(1);
  const specified = describeCalibration(members, { ...solved, betas });
  return {
    effect,
    alpha: solved.factor,
    beta: solved.beta,
    specifiedBeta: summarizeBetas(betas),
    members: specified.members,
  };
}

/** Missouri's α in γL = 1.75·α (Kwon et al. 2010, section 5.1), for members with the least strength that the code allows. */
export function calibrateDesignFactor(
  members: readonly CalibrationMember[],
  { pool, adtts, seed }: { pool: TruckPool; adtts: readonly number[]; seed: number },
  target: BetaTarget,
): DesignFactorCalibration {
  if (members.length > MOST_MEMBERS) {
    const message = `Traffic is simulated over at most ${MOST_MEMBERS} sections, and there are ${members.length}. Use the representative sample.`;
    throw new InputError({ field: 'bridges', message });
  }
  const leftOut = adtts.flatMap((adtt) => tooFewToSimulate(pool, adtt) ?? []);
  if (leftOut.length === adtts.length) throw new InputError({ field: 'adtt', message: leftOut[0] });
  const resistance = MATERIALS.map((material) => simulateResistance(material, seed));
  const gauges = members.map(gaugeOf);
  const atAdtt = (adtt: number): AlphaAtAdtt => {
    const loaded = simulateDailyMaxima(pool, gauges, { adtt, simulatedDays: SIMULATED_DAYS, seed }).map(
      (maxima, i) => {
        const { mean, cov } = projectDaily(fitGumbel(maxima), DESIGN_YEARS);
        const load = { terms: [{ effect: 1, factors: [gumbel('Maximum traffic load', mean, cov)] }] };
        return { member: members[i], design: designLoad(members[i]), load };
      },
    );
    const byEffect = EFFECTS.map((effect) => loaded.filter(({ member }) => member.effect === effect))
      .filter((some) => some.length > 0)
      .map((some) => alphaFor(some, resistance, target));
    const alpha = roundedUp(Math.max(...byEffect.map((one) => one.alpha)), 0.05);
    return { adtt, alpha, byEffect, costSaved: costSaved(alpha) };
  };
  return { resistance, byAdtt: adtts.filter((adtt) => !tooFewToSimulate(pool, adtt)).map(atAdtt), leftOut };
}
