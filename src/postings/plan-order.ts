import { signsOf } from '../bridges/bridge-rows';
import type { Signs, StoredBridge } from '../bridges/bridge-types';
import { tryRating } from '../bridges/ratings/try-rating';
import type { Bridge } from '../engine/bridge';
import { betaAtPostedWeight } from '../engine/calibration/posted-beta';
import { InputError, type InputProblem, refuseIfAny } from '../engine/input-error';
import { rateLegal } from '../engine/rating/legal-rating';
import type { Posting } from '../engine/rating/results';
import type { RuleSet } from '../engine/rating/rules/rule-set';
import { isStricter, sameSigns, signsFor, WEIGHTS } from './difference';
import type { OrderRequest } from './posting.dto';
import { signDrawing, type SignType } from './sign/sign';

/** A bridge's signs beside its rating. What is computed is null without rated sections. */
export interface PostingStanding {
  inForce: Signs;
  computed: Signs | null;
  governing: Posting['governing'];
  ratingFactor: number | null;
  /** Under ordinary traffic. */
  beta: number | null;
  /** Why nothing is computed, if the rating failed. */
  failure?: string;
}

export interface OrderPlan extends PostingStanding {
  ordered: Signs;
  sign: SignType | null;
  postedBeta: number | null;
  /** Whether it is the computed posting, which needs no reason. */
  accepts: boolean;
  /** Whether it lets on a truck that the computed posting would keep off. */
  easier: boolean;
}

export function standingOf(stored: StoredBridge, rules: RuleSet): PostingStanding {
  const { rated, failure } = tryRating(() => rateLegal(stored.bridge, rules));
  if (!rated)
    return {
      inForce: signsOf(stored),
      computed: null,
      governing: null,
      ratingFactor: null,
      beta: null,
      failure,
    };
  const { legal, posting } = rated;
  const { ratingFactor, beta } = legal;
  const computed = ratingFactor === null ? null : signsFor(posting);
  return { inForce: signsOf(stored), computed, governing: posting.governing, ratingFactor, beta };
}

export function postedBetaOf(bridge: Bridge, signs: Signs | null): number | null {
  if (!signs?.singleUnitTons || !signs.semiTrailerTons) return null;
  const { singleUnitTons, semiTrailerTons } = signs;
  return tryRating(() => betaAtPostedWeight(bridge, { singleUnitTons, semiTrailerTons })).rated?.beta ?? null;
}

function checkWeights(request: OrderRequest): InputProblem[] {
  const required = request.sign === 'R12-1' ? ['singleUnitTons'] : ['singleUnitTons', 'semiTrailerTons'];
  return WEIGHTS.flatMap((field) => {
    const tons = request[field];
    if (request.status !== 'posted') {
      return tons === undefined ? [] : [{ field, message: 'A weight goes only with the status posted.' }];
    }
    if (tons === undefined)
      return required.includes(field) ? [{ field, message: 'Give the weight for the sign.' }] : [];
    const least = field === 'emergencyTons' ? 0 : 1;
    return Number.isInteger(tons) && tons >= least
      ? []
      : [{ field, message: `A sign shows whole tons, from ${least}.` }];
  });
}

function requestedSigns(request: OrderRequest, { computed, failure }: PostingStanding): Signs {
  refuseIfAny(checkWeights(request));
  const { status, singleUnitTons = null, semiTrailerTons = singleUnitTons, emergencyTons } = request;
  if (status) return signsFor({ status, singleUnitTons, semiTrailerTons, emergencyTons });
  if (computed) return computed;
  throw new InputError({
    field: 'status',
    message: failure ?? 'The bridge has no rated sections, so there is no computed posting to accept.',
  });
}

function onOneLine(signs: Signs): Signs {
  if (signs.singleUnitTons === null || signs.semiTrailerTons === null) return signs;
  const tons = Math.min(signs.singleUnitTons, signs.semiTrailerTons);
  return { ...signs, singleUnitTons: tons, semiTrailerTons: tons };
}

export function planOrder(stored: StoredBridge, rules: RuleSet, request: OrderRequest): OrderPlan {
  const standing = standingOf(stored, rules);
  const { computed } = standing;
  const onSign = (signs: Signs): Signs => (request.sign === 'R12-1' ? onOneLine(signs) : signs);
  const ordered = onSign(requestedSigns(request, standing));
  return {
    ...standing,
    ordered,
    sign: signDrawing(ordered, request.sign)?.type ?? null,
    postedBeta: postedBetaOf(stored.bridge, ordered),
    accepts: computed !== null && sameSigns(ordered, onSign(computed)),
    easier: computed !== null && isStricter(computed, ordered),
  };
}

/** A bridge may be closed for something that its rating does not know, such as scour. */
export function checkWithoutReason({ accepts, inForce, ordered }: OrderPlan): InputProblem[] {
  if (!accepts)
    return [{ field: 'reason', message: 'Give a reason for a posting other than the computed one.' }];
  const reopens = inForce.status === 'closed' && ordered.status !== 'closed';
  return reopens ? [{ field: 'reason', message: 'Give a reason for reopening a closed bridge.' }] : [];
}
