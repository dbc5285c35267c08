import { InputError } from '../input-error';
import { lowestBy } from '../numeric';
import { TABLE_SPANS_FT } from '../reliability/maximum-load';
import { lanesNeeded, type LegalStudy, membersForLanes, nominalLegalLoad } from './legal';
import { type CalibrationMember, memberBeta, requiredResistance } from './members';
import { LOWEST_SIGN_KIP, postedTraffic, type SignLine } from './posted-load';
import { type BetaTarget, solveFactor } from './solve-factor';

export const POSTING_RATING_FACTORS = [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];
/** No sign allows more than the federal gross weight. */
const WEIGHT_RANGE = { name: 'posting weight', boldest: 80, safest: LOWEST_SIGN_KIP };

export interface PostingStudy extends LegalStudy {
  line: SignLine;
  /** The legal load factor behind the rating factors. */
  loadFactor: number;
}

/** `capacityFactor` is φc·φs: the lower it is, the stronger a member of the same rating factor. */
export type PostedBetas = (ratingFactor: number, postedKip: number, capacityFactor?: number) => number[];

function postedBetas(members: readonly CalibrationMember[], study: PostingStudy): PostedBetas {
  const prepared = members.map((member) => ({
    member,
    nominal: study.loadFactor * nominalLegalLoad(member, study),
    loadAt: postedTraffic(member, study.line, study.loading === 'two-lanes' ? 2 : 1, study),
  }));
  return (ratingFactor, postedKip, capacityFactor = 1) =>
    prepared.map(({ member, nominal, loadAt }) =>
      memberBeta(
        member,
        requiredResistance(member, ratingFactor * nominal) / capacityFactor,
        loadAt(postedKip),
      ),
    );
}

/** The members nearest to each of the report's spans. */
export function spanGroups(
  members: readonly CalibrationMember[],
  study: PostingStudy,
): { span: number; betasAt: PostedBetas }[] {
  const used = membersForLanes(members, lanesNeeded(study.loading));
  return TABLE_SPANS_FT.flatMap((span) => {
    const group = used.filter(
      (member) => lowestBy(TABLE_SPANS_FT, (one) => Math.abs(one - member.span)) === span,
    );
    return group.length > 0 ? [{ span, betasAt: postedBetas(group, study) }] : [];
  });
}

/** Null when even the lowest sign falls short. Unless the target names a least β, every member must reach its mean. */
export function postingWeight(betasAt: (postedKip: number) => number[], target: BetaTarget): number | null {
  try {
    return solveFactor(betasAt, { least: target.least ?? target.mean, mean: target.mean }, WEIGHT_RANGE)
      .factor;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

export interface PostingWeight {
  span: number;
  ratingFactor: number;
  postingKip: number | null;
}

/** C-06-13 Table 3.11. */
export function calibratePosting(
  members: readonly CalibrationMember[],
  study: PostingStudy,
  target: BetaTarget,
  capacityFactor = 1,
): PostingWeight[] {
  return spanGroups(members, study).flatMap(({ span, betasAt }) =>
    POSTING_RATING_FACTORS.map((ratingFactor) => ({
      span,
      ratingFactor,
      postingKip: postingWeight((kip) => betasAt(ratingFactor, kip, capacityFactor), target),
    })),
  );
}
