import type { Actor } from '../../accounts/actor';
import type { EngineerReview, PermitLetter } from '../../letters/letter-input';
import { RULE_KINDS } from '../../rules/rule-kinds';
import type { Calculation } from '../calculation/calculator';
import { type DecisionAction, firstStatus } from '../decision-status';
import type { Claim } from '../request/idempotency';
import type { DecisionRow } from './decision.entity';
import type { Identity } from './numbering';
import { letterHash } from './packing';

/** What a decision is made from. */
export interface Draft extends Calculation {
  review?: EngineerReview;
}

export interface Issuing {
  /** Runs in the transaction that stores the decision. */
  alongWith?: (decision: { id: string; number: string }) => Promise<unknown>;
  actor: Actor;
  claim?: Claim;
  replaces?: { row: DecisionRow; action: DecisionAction };
}

export function letterOf(
  { inputs, result, review }: Draft,
  identity: Identity,
  issuing: Issuing,
  verifyUrl: string,
): PermitLetter {
  const { validFrom, validTo, ruleVersions, bridgeVersions, network, ...decision } = result;
  const { applicant, load, routeDescription } = inputs.application;
  return {
    kind: 'permit',
    decision,
    number: identity.number,
    issuedAt: identity.issuedAt,
    issuedOn: identity.issuedOn,
    // The name of an API key is no officer's.
    issuedBy: issuing.actor.kind === 'account' ? issuing.actor.name : undefined,
    applicant,
    validFrom,
    validTo,
    verifyUrl,
    load,
    routeDescription,
    ruleVersions: ruleVersions.map(({ key, kind, ...version }) => ({
      kind: RULE_KINDS[kind].label,
      ...version,
    })),
    bridgeVersions,
    review,
    supersedes: issuing.replaces?.row.number,
    network,
  };
}

export function rowOf(
  { inputs, result, review }: Draft,
  identity: Identity,
  issuing: Issuing,
  letter: Buffer,
): DecisionRow {
  const { application } = inputs;
  const { actor, claim, replaces } = issuing;
  const outcome = review?.outcome ?? result.outcome;
  return {
    ...identity,
    status: firstStatus(outcome, application, identity.issuedOn),
    outcome,
    applicantName: application.applicant.name,
    vehicleName: result.vehicle.name,
    grossWeight: result.vehicle.grossWeight,
    categoryKey: result.category.key,
    categoryName: result.category.name,
    bridgeCount: result.network?.bridgesChecked ?? result.bridges.length,
    coversNetwork: application.network,
    validFrom: application.validFrom,
    validTo: application.validTo,
    issuedBy: actor.name,
    supersedes: replaces ? { id: replaces.row.id, number: replaces.row.number } : null,
    supersededBy: null,
    revocation: null,
    letterSha256: letterHash(letter),
    idempotencyKey: claim?.idempotencyKey ?? null,
    requestFingerprint: claim?.requestFingerprint ?? null,
  };
}
