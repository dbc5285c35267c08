import { Logger } from '@nestjs/common';
import { signsOf } from '../bridges/bridge-rows';
import type { Signs, StoredBridge } from '../bridges/bridge-types';
import type { LegalLoad } from '../engine/rating/legal-loads';
import { rateLegal } from '../engine/rating/legal-rating';
import { assess } from '../engine/rating/standing';
import type { RulesInForce } from '../rules/rule-types';
import { differenceOf, rankOf, signsFor } from './difference';
import type { ComputedPosting } from './posting.entity';

const UNKNOWN = {
  status: null,
  singleUnitTons: null,
  semiTrailerTons: null,
  emergencyTons: null,
  ratingFactor: null,
  beta: null,
};

/** The rating factor and β take far longer than the posting, so only a bridge that will be listed gets them. */
export function computePosting(
  stored: StoredBridge,
  { rules, stamp, legalLoads }: RulesInForce & { legalLoads: readonly LegalLoad[] },
  seen?: Signs | null,
): ComputedPosting {
  const row = { bridgeId: stored.bridge.id, bridgeVersion: stored.version, rulesStamp: stamp, ...UNKNOWN };
  try {
    const computed = signsFor(assess(stored.bridge, rules, legalLoads, 'failing').standing.posting);
    const difference = differenceOf(computed, signsOf(stored), seen);
    const { ratingFactor, beta } = difference ? rateLegal(stored.bridge, rules).legal : UNKNOWN;
    return {
      ...row,
      ...computed,
      ratingFactor,
      beta,
      difference,
      rank: rankOf(difference, computed, ratingFactor),
    };
  } catch (error) {
    new Logger('Postings').error(error);
    return { ...row, difference: 'failed', rank: rankOf('failed', null, null) };
  }
}
