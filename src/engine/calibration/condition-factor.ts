import { InputError } from '../input-error';
import type { CalibrationMember } from './members';
import { POSTING_RATING_FACTORS, type PostingStudy, postingWeight, spanGroups } from './posting';
import { type BetaSummary, type BetaTarget, solveFactor, summarizeBetas } from './solve-factor';

/** What New York's earlier practice added to β for a deteriorated member (C-06-13 Table 3.10). */
const DETERIORATION_ALLOWANCE = 0.12;

export interface ConditionCalibration {
  conditionFactor: number;
  /** Of posted members in poor condition, and in good condition under the same signs. */
  beta: BetaSummary;
  soundBeta: BetaSummary;
}

/** The φc that raises the mean β of posted members by `allowance`, with their signs unchanged. */
export function calibrateConditionFactor(
  members: readonly CalibrationMember[],
  study: PostingStudy,
  target: BetaTarget,
  allowance = DETERIORATION_ALLOWANCE,
): ConditionCalibration {
  const posted = spanGroups(members, study).flatMap(({ betasAt }) =>
    POSTING_RATING_FACTORS.flatMap((ratingFactor) => {
      const sign = postingWeight((kip) => betasAt(ratingFactor, kip), target);
      return sign === null ? [] : [(conditionFactor: number) => betasAt(ratingFactor, sign, conditionFactor)];
    }),
  );
  if (posted.length === 0) throw new InputError({ message: 'No posting weight meets the target.' });
  const betasAt = (conditionFactor: number): number[] => posted.flatMap((betas) => betas(conditionFactor));
  const soundBeta = summarizeBetas(betasAt(1));
  const range = { name: 'condition factor', boldest: 1, safest: 0.5 };
  const { factor, beta } = solveFactor(betasAt, { mean: soundBeta.mean + allowance }, range);
  return { conditionFactor: factor, beta, soundBeta };
}
