import type { Bridge, Refinement } from '../engine/bridge';
import type { Decision, Outcome } from '../engine/rating/results';
import type { RuleSet } from '../engine/rating/rules/rule-set';
import type { Vehicle } from '../engine/vehicle';
import type { Applicant, EngineerReview, NetworkCoverage } from '../letters/letter-input';
import type { RuleVersion } from '../rules/rule-types';
import type { DecisionAction, DecisionStatus, Period } from './decision-status';

/** What was applied for, with every default filled in. It is itself a valid request. */
export interface Application extends Period {
  applicant: Applicant;
  vehicle: Vehicle;
  category: string;
  /** Bridge ids in the order of travel. Empty for a permit over the whole network. */
  route: string[];
  network: boolean;
  crawl: boolean;
  load?: string;
  routeDescription?: string;
}

export interface BridgeVersion {
  id: string;
  version: number;
}

/** Factors from a refined analysis of this permit's vehicle on one version of a bridge. */
export interface PermitRefinement {
  bridgeId: string;
  bridgeVersion: number;
  refinement: Refinement;
}

/** Everything that the engine was given, so that it can be given it again. */
export interface DecisionInputs {
  application: Application;
  rules: RuleSet;
  ruleVersions: RuleVersion[];
  /** In route order, with the closures, restrictions and refinements that held. */
  bridges: Bridge[];
  bridgeVersions: BridgeVersion[];
  refinements: PermitRefinement[];
}

/** The result of a check, which stores nothing. */
export interface Trial extends Decision, Period {
  ruleVersions: RuleVersion[];
  bridgeVersions: BridgeVersion[];
  network?: NetworkCoverage;
}

export interface DecisionLink {
  id: string;
  number: string;
}

/** A line of the register. */
export interface DecisionSummary extends DecisionLink, Period {
  status: DecisionStatus;
  /** The engineer's, where one decided. */
  outcome: Outcome;
  applicantName: string;
  vehicleName: string;
  grossWeight: number;
  categoryKey: string;
  categoryName: string;
  bridgeCount: number;
  coversNetwork: boolean;
  issuedAt: string;
  issuedOn: string;
  issuedBy: string;
}

export interface Revocation {
  reason: string;
  revokedBy: string;
  revokedOn: string;
}

/** A stored decision: the engine's result and its line of the register. */
export interface IssuedDecision extends Trial, DecisionSummary {
  application: Application;
  /** What its status allows, for someone with the right role. */
  actions: DecisionAction[];
  /** The engine's outcome, which `outcome` repeats unless an engineer decided. */
  calculatedOutcome: Outcome;
  review: EngineerReview | null;
  supersedes: DecisionLink | null;
  supersededBy: DecisionLink | null;
  revocation: Revocation | null;
  letterUrl: string;
  verifyUrl: string;
}

/** A stored application, calculated again on today's bridges and rules. */
export interface Recheck extends Trial {
  /** What is worse than in the stored result, in words. */
  changes: string[];
  /** Why no engineer may approve it now. Empty if one may. */
  obstacles: string[];
  /** Sent with a review, to show that the engineer saw this result. */
  fingerprint: string;
}

/** A bridge that a permit would no longer pass as it was issued. */
export interface Shortfall {
  id: string;
  outcome: Outcome;
  ratingFactor: number | null;
  reasons: string[];
}

/** A permit in force, or still to start, that a bridge would no longer pass. */
export interface AffectedPermit extends DecisionSummary {
  now: Omit<Shortfall, 'id'>;
}

/** What anyone holding the letter may know. */
export interface PublicStatus extends Period {
  number: string;
  status: DecisionStatus;
  outcome: Outcome;
  applicantName: string;
  vehicleName: string;
  grossWeight: number;
  categoryName: string;
  issuedOn: string;
}

export interface LetterCheck {
  /** Whether this agency signed the file as it stands. It says nothing of the permit's status. */
  valid: boolean;
  reason?: string;
  inForce: boolean;
  /** Null for a signed document that is not in the register, such as a calculation from files. */
  permit: PublicStatus | null;
}
