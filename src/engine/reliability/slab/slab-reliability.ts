import { solveFactor } from '../../calibration/solve-factor';
import { interpolate } from '../../numeric';
import { PLAIN_CONCRETE_KCF, WEARING_SURFACE_KCF } from '../../units';
import { form } from '../form';
import type { LimitState } from '../limit-state';
import { memberLimitState } from '../member-limit-state';
import { importanceSampling, type SimulationOptions } from '../monte-carlo';
import { normal } from '../random-variable';

/** Nominal moments in a foot of slab, with the live load by the strip method. */
export interface SlabDesign {
  dc: number;
  dw: number;
  live: number;
  impact: number;
  /** Mean over nominal live load. */
  liveBias: number;
}

export interface SlabBeta {
  beta: number;
  standardError: number;
  /** The live load factor with which a slab designed by the strip method reaches the target β. */
  loadFactor: number;
}

export const DESIGN_LOAD_FACTOR = 1.75;
export const DESIGN_TARGET_BETA = 3.5;
export const SLAB_SIMULATION: SimulationOptions = { seed: 2016, samples: 50_000 };

const STUDIED_SPANS_FT = [24, 36, 46, 54];
/** Three inches of asphalt. */
const WEARING_SURFACE_KSF = 0.25 * WEARING_SURFACE_KCF;

/** Mahmoud (2016), 2.2; beyond his spans, the LRFD least depth of 1.2·(L + 10)/30 where that is more. */
export function usualSlabThicknessIn(span: number): number {
  const studied = interpolate([0, ...STUDIED_SPANS_FT], [0, 18, 21, 24, 27], span);
  const leastDepth = (12 * 1.2 * (span + 10)) / 30;
  return span >= 24 && span <= 54 ? studied : Math.max(studied, leastDepth);
}

export function slabDeadLoads(span: number, thicknessIn: number): Pick<SlabDesign, 'dc' | 'dw'> {
  const perKsf = (span * span) / 8;
  return { dc: (perKsf * PLAIN_CONCRETE_KCF * thicknessIn) / 12, dw: perKsf * WEARING_SURFACE_KSF };
}

/** Table 3.1, constant outside its spans. */
export function slabLiveBias(span: number, lanes: number): number {
  return interpolate(
    STUDIED_SPANS_FT,
    lanes === 1 ? [1.38, 1.39, 1.37, 1.36] : [1.16, 1.19, 1.19, 1.18],
    span,
  );
}

/** Eq. 5. */
export function designResistance(
  { dc, dw, live, impact }: SlabDesign,
  loadFactor = DESIGN_LOAD_FACTOR,
): number {
  return (1.25 * dc + 1.5 * dw + loadFactor * (live + impact)) / 0.9;
}

/** Eqs. 14 and 19. `momentRatio`, plate over strip, moves the live load's mean and leaves its COV. */
function slabLimitState(design: SlabDesign, resistance: number, momentRatio: number): LimitState {
  const { dc, dw, live, impact, liveBias } = design;
  const cov = Math.hypot(0.12 * liveBias * live, 0.8 * impact) / (liveBias * (live + impact));
  const liveLoad = normal('Live load with impact', liveBias * (momentRatio * live + impact), cov);
  return memberLimitState(
    { effect: 'positive-moment', material: 'reinforced-concrete', resistance, dc1: 0, dc2: dc, dw },
    { terms: [{ effect: 1, factors: [liveLoad] }] },
  );
}

/** β by Monte Carlo when the real live load moment is `momentRatio` times the strip method's. */
export function simulateSlab(
  design: SlabDesign,
  resistance: number,
  momentRatio: number,
  simulation = SLAB_SIMULATION,
): Omit<SlabBeta, 'loadFactor'> {
  const result = importanceSampling(slabLimitState(design, resistance, momentRatio), simulation);
  if (!result.converged) throw new RangeError('The simulation of the slab did not converge.');
  return { beta: result.beta, standardError: result.betaStandardError };
}

/** The live load factor with which a slab designed by the strip method reaches a β. */
export function slabLoadFactor(
  design: SlabDesign,
  momentRatio: number,
  targetBeta: number,
  simulation = SLAB_SIMULATION,
): number {
  const stateAt = (factor: number): LimitState =>
    slabLimitState(design, designResistance(design, factor), momentRatio);
  const solve = (mean: number): number =>
    solveFactor(
      (factor) => [form(stateAt(factor)).beta],
      { mean },
      { name: 'live load factor', boldest: 0.1, safest: 8 },
    ).factor;
  // A simulated β moves in steps, on which the solver cannot settle. So it solves with FORM's, and
  // again with the small difference between the two at that factor taken out.
  const first = solve(targetBeta);
  const simulated = simulateSlab(design, designResistance(design, first), momentRatio, simulation).beta;
  return solve(targetBeta + form(stateAt(first)).beta - simulated);
}
