import { form } from '../reliability/form';
import { type BetaSummary, type BetaTarget, roundedUp, solveFactor } from './solve-factor';
import { factoredMoment, requiredSteel, tGirder, tGirderLimitState, type TGirderShape } from './t-girder';

export const PARK_SPANS_M = [9, 12, 15, 18, 21, 24];
export const PARK_GIRDER = { spacingM: 2.25, extraDepthM: 0.1 };
/** Past this, the shortest girder is too shallow for any amount of steel. */
const RANGE = { name: 'site load factor', boldest: 0.2, safest: 6 };

export interface SiteBias {
  site: string;
  /** The 75-year moment over HL-93, at each of Park's spans. */
  ratios: readonly number[];
}

export function tGirderBeta(shape: TGirderShape, loadFactor: number, bias: number): number {
  const girder = tGirder(shape);
  const steel = requiredSteel(girder, factoredMoment(girder, loadFactor));
  const { beta, converged } = form(tGirderLimitState(girder, steel, bias));
  if (!converged) throw new RangeError(`FORM did not converge for the ${shape.spanM} m T-girder.`);
  return beta;
}

export interface SiteFactor extends SiteBias {
  loadFactor: number;
  /** Up to the next 0.05, as Park gives it. */
  roundedFactor: number;
  beta: BetaSummary;
  /** At each of Park's spans. */
  betas: number[];
}

/** Park's design load factor for one site. Unless the target names a least β, every span must reach its mean. */
export function calibrateSiteFactor({ site, ratios }: SiteBias, target: BetaTarget): SiteFactor {
  const { factor, beta, betas } = solveFactor(
    (loadFactor) =>
      PARK_SPANS_M.map((spanM, i) => tGirderBeta({ ...PARK_GIRDER, spanM }, loadFactor, ratios[i])),
    { mean: target.mean, least: target.least ?? target.mean },
    RANGE,
  );
  return { site, ratios, loadFactor: factor, roundedFactor: roundedUp(factor, 0.05), beta, betas };
}
