import type { Decision, Outcome } from '../engine/rating/results';

/** What a decision letter prints. Days are `YYYY-MM-DD` in the agency's time zone. */
export type LetterInput = PermitLetter | CalculationLetter;

interface LetterBase {
  /** The engine's result, unchanged even where an engineer decided otherwise. */
  decision: Decision;
  /** ISO 8601 instant. */
  issuedAt: string;
  issuedOn: string;
}

/** A decision from the service's register. */
export interface PermitLetter extends LetterBase {
  kind: 'permit';
  number: string;
  applicant: Applicant;
  validFrom: string;
  validTo: string;
  /** The public page behind the QR code. */
  verifyUrl: string;
  issuedBy?: string;
  /** What is carried, and where from and to, in the clerk's words. */
  load?: string;
  routeDescription?: string;
  ruleVersions: readonly RuleVersion[];
  /** The stored version of each bridge that was used. */
  bridgeVersions?: readonly { id: string; version: number }[];
  review?: EngineerReview;
  /** The number of the decision that this one amends. */
  supersedes?: string;
  network?: NetworkCoverage;
}

/** A calculation from files, which is never a permit. */
export interface CalculationLetter extends LetterBase {
  kind: 'calculation';
  files: readonly SourceFile[];
}

export interface Applicant {
  name: string;
  /** May have several lines. */
  address?: string;
  contact?: string;
  /** The applicant's own reference, or a carrier number. */
  reference?: string;
}

export interface RuleVersion {
  /** Such as `Load factor` or `Legal truck`. */
  kind: string;
  name: string;
  version: number;
  effectiveFrom?: string;
}

/** Its outcome replaces the engine's as the letter's outcome, and its conditions add to the engine's. */
export interface EngineerReview {
  engineer: string;
  outcome: Exclude<Outcome, 'needs-review'>;
  reason: string;
  conditions: readonly string[];
  decidedOn: string;
}

/**
 * An annual permit for every bridge except those to avoid. `decision.outcome` is the permit's, and
 * `decision.bridges` holds only the bridges worth printing (such as the ten lowest that pass), or none.
 */
export interface NetworkCoverage {
  bridgesChecked: number;
  avoid: readonly AvoidedBridge[];
}

export interface AvoidedBridge {
  id: string;
  name?: string;
  outcome: Outcome;
  ratingFactor: number | null;
  reason?: string;
}

export interface SourceFile {
  /** Such as `Bridges` or `Vehicle`. */
  role: string;
  name: string;
  /** Hexadecimal. */
  sha256: string;
}

/** The outcome that the letter announces. */
export function outcomeOf(letter: LetterInput): Outcome {
  return (letter.kind === 'permit' ? letter.review?.outcome : undefined) ?? letter.decision.outcome;
}
