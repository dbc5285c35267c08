import { LEAST_BETA, type LoadCases } from './load-cases';
import { DEAD_LOAD_STATISTICS, type LiveLoadModel, type Member, resistanceOf } from './member-limit-state';
import { fromStandardNormal, type RandomVariable } from './random-variable';

/** A case this rare can fail every time and leave β over 1.5, if the others reach 1.7: Φ(−1.7) + 0.02 < Φ(−1.5). */
const RARE = 0.02;
const RADIUS = LEAST_BETA + 0.2;

/** A c for which x(u) ≤ x(0)·exp(c·u) out to the radius. Every x(u) here is convex, so its chord gives one. */
function growth(variable: RandomVariable, median: number): number {
  return median === 0 ? 0 : (fromStandardNormal(variable, RADIUS) / median - 1) / RADIUS;
}

/** The live load at the origin of standard normal space, and a bound on it at the radius. */
function liveLoadRange({ terms, impact }: LiveLoadModel): [atOrigin: number, atRadius: number] {
  let atOrigin = 0;
  let atRadius = 0;
  for (const { effect, factors } of terms) {
    let load = effect;
    let growthSquared = 0;
    for (let i = impact ? -1 : 0; i < factors.length; i++) {
      const variable = i < 0 && impact ? impact : factors[i];
      const median = fromStandardNormal(variable, 0);
      load *= median;
      growthSquared += growth(variable, median) ** 2;
    }
    atOrigin += load;
    atRadius += load * Math.exp(RADIUS * Math.sqrt(growthSquared));
  }
  return [atOrigin, atRadius];
}

/** Resistance lies above its tangent and live load under its chord, so g lies above a plane whose β is known. */
function holdsWithinRadius(member: Member, load: LiveLoadModel): boolean {
  const { dc1, dc2, dw } = DEAD_LOAD_STATISTICS;
  const resistance = resistanceOf(member);
  const median = Math.exp(resistance.location);
  const [live, farLive] = liveLoadRange(load);
  const dead = dc1.bias * member.dc1 + dc2.bias * member.dc2 + dw.bias * member.dw;
  const variance =
    (median * resistance.scale) ** 2 +
    (dc1.bias * dc1.cov * member.dc1) ** 2 +
    (dc2.bias * dc2.cov * member.dc2) ** 2 +
    (dw.bias * dw.cov * member.dw) ** 2 +
    ((farLive - live) / RADIUS) ** 2;
  return median - dead - live > RADIUS * Math.sqrt(variance);
}

/** True only if β is at least 1.5, shown without FORM. False says nothing. */
export function isSurelyReliable(member: Member, { cases }: LoadCases): boolean {
  return cases.every(({ probability, load }) => probability <= RARE || holdsWithinRadius(member, load));
}
