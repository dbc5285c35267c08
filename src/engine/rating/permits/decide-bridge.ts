import type { Bridge } from '../../bridge';
import { bridgeResult } from '../bridge-result';
import { heaviestPassingKip } from './heaviest-weight';
import { legalRatingOf, trafficReliability } from '../legal-rating';
import type { Permit } from './permit';
import { postingOf } from '../posting';
import type { BridgeDecision, LegalRating } from '../results';
import { assess, type Standing } from '../standing';
import { failedVerdict, judge, type Verdict } from './verdict';

function refinementOf({ refinements }: Bridge): BridgeDecision['refinement'] {
  const used = refinements?.findLast(({ scope }) => scope === 'permit') ?? refinements?.at(-1);
  return (
    used && { reference: used.reference, method: used.method, scope: used.scope, adoptedBy: used.adoptedBy }
  );
}

function decisionOf(standing: Standing, legal: LegalRating, verdict: Verdict): BridgeDecision {
  const { id, name, ...result } = bridgeResult(standing, legal);
  const applied = verdict.applied?.result() ?? null;
  return {
    id,
    name,
    outcome: verdict.outcome,
    ratingFactor: verdict.ratingFactor,
    loadFactor: verdict.applied?.governing.terms.loadFactor ?? null,
    beta: applied && applied.beta,
    conditions: verdict.conditions,
    reasons: verdict.reasons,
    ...result,
    applied,
    withCondition: verdict.withCondition?.result() ?? null,
    screening: verdict.screened?.screening,
    refinement: refinementOf(standing.bridge),
  };
}

/** `standing` is absent where the calculation failed. */
export function examineBridge(
  bridge: Bridge,
  permit: Permit,
): { decision: BridgeDecision; standing?: Standing } {
  try {
    const { standing, legalRatings } = assess(bridge, permit.rules, permit.legalLoads);
    const legal = legalRatingOf(legalRatings, standing.sections.map(trafficReliability));
    const decision = decisionOf(standing, legal, judge(standing, permit, 'all'));
    if (decision.outcome === 'denied') decision.heaviestPassingKip = heaviestPassingKip([standing], permit);
    return { decision, standing };
  } catch (error) {
    const posting = postingOf([], permit.legalLoads, permit.rules.postingMethod);
    const unrated = { bridge, sections: [], posting, concerns: [] };
    return { decision: decisionOf(unrated, legalRatingOf([], []), failedVerdict(bridge, permit, error)) };
  }
}

/** The decision for one checked bridge, with its working. */
export function decideBridge(bridge: Bridge, permit: Permit): BridgeDecision {
  return examineBridge(bridge, permit).decision;
}
