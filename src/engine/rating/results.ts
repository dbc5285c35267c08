import type { PlacedAxle } from '../analysis/axle-train';
import type { Basis, Bridge, BridgeStatus, Effect, ServiceLimitState } from '../bridge';
import type { ReliabilityCase } from '../reliability/load-cases';
import type { Vehicle } from '../vehicle';
import type { Distribution } from './rules/rule-set';
import type { Screening } from './inventory/screening';

export type { PlacedAxle, ReliabilityCase };

/** From best to worst. */
export const OUTCOMES = ['approved', 'approved-with-conditions', 'needs-review', 'denied'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export function isApproval(outcome: Outcome): boolean {
  return outcome === 'approved' || outcome === 'approved-with-conditions';
}

/** A stable code for programs, and a sentence for people. */
export interface Finding {
  code: string;
  message: string;
}

export interface SectionPlace {
  /** Indexes into the bridge's units and that unit's sections. */
  unit: number;
  section: number;
  effect: Effect;
  at: number;
}

/**
 * Every term of one rating factor (C-06-13 Eq. 3.14): capacity less dead load, over live load.
 * In a service limit state `capacity` is what dead load leaves, and `factoredDeadLoad` is 0.
 */
export interface RatingWorking extends SectionPlace {
  load: string;
  limitState: 'strength' | ServiceLimitState;
  ratingFactor: number;
  resistance: number;
  phi: number;
  conditionFactor: number;
  systemFactor: number;
  /** φc·φs (after any floor) · φ · Rn */
  capacity: number;
  deadLoads: Record<'dc1' | 'dc2' | 'dw', { effect: number; factor: number }>;
  factoredDeadLoad: number;
  loadFactor: number;
  /** 1.33, or 1.05 at crawl speed. */
  impactFactor: number;
  distribution: Distribution;
  distributionFactor: number;
  /** Static effects in one lane, as magnitudes. */
  axleEffect: number;
  laneEffect: number;
  /** γL · DF · (impact · axles + lane) */
  factoredLiveLoad: number;
  axles: readonly PlacedAxle[];
}

export interface CaseReliability {
  case: ReliabilityCase;
  /** Given that the case occurs. */
  beta: number;
  /** The chance that it occurs, as it enters the section's β. */
  probability: number;
  converged: boolean;
  /** `sensitivity` is the direction cosine α: positive for a load, negative for a resistance. */
  variables: readonly { name: string; mean: number; cov: number; designPoint: number; sensitivity: number }[];
}

export interface ReliabilityWorking extends SectionPlace {
  beta: number;
  converged: boolean;
  /** The traffic tables are for simple spans of 40 to 200 ft. */
  extrapolated: boolean;
  cases: readonly CaseReliability[];
}

export interface LegalRating {
  /** The lowest over trucks, lane-type loads and sections. Null without rated sections. */
  ratingFactor: number | null;
  loadFactor: number | null;
  /** Null without rated sections, or if FORM did not converge. */
  beta: number | null;
  trucks: Record<string, number>;
  laneLoads: Record<string, number>;
  governing: RatingWorking | null;
  reliability: ReliabilityWorking | null;
}

/** What the rating recommends, or without one the status in force. The tons are whole, and null unless it posts. */
export interface Posting {
  status: BridgeStatus;
  singleUnitTons: number | null;
  semiTrailerTons: number | null;
  /** Only where the rule set has emergency vehicles and one rates under 1. */
  emergencyTons?: number;
  /** The section that sets the single-unit sign, with the terms of the posting equation. */
  governing: (SectionPlace & { ratingFactor: number; span: number }) | null;
}

export interface BridgeResult {
  id: string;
  name?: string;
  basis: Basis;
  note?: string;
  statusInForce: BridgeStatus;
  legal: LegalRating;
  posting: Posting;
  /** For the engineer's attention; they do not change an outcome. */
  warnings: readonly Finding[];
  notChecked: readonly string[];
}

export interface SectionRating extends SectionPlace {
  /** One working for each legal load, in its governing limit state. */
  legal: readonly RatingWorking[];
  inventory: RatingWorking;
  operating: RatingWorking;
  reliability: ReliabilityWorking;
}

export interface BridgeRating extends BridgeResult {
  /** HL-93 rating factors. */
  design: { inventory: number; operating: number } | null;
  sections: readonly SectionRating[];
  /** Spans, piers and effects that have no section. */
  holes: readonly Finding[];
}

/** A permit vehicle's crossing at one speed, with the lowest values over the sections. */
export interface Crossing {
  crawl: boolean;
  ratingFactor: number;
  /** Null if FORM did not converge. */
  beta: number | null;
  governing: RatingWorking;
  reliability: ReliabilityWorking;
}

export interface BridgeDecision extends BridgeResult {
  outcome: Outcome;
  /** For the crossing as applied for. Null where there is no rating or the calculation failed. */
  ratingFactor: number | null;
  loadFactor: number | null;
  beta: number | null;
  /** In a driver's words. */
  conditions: readonly string[];
  /** Why it is denied or needs review. */
  reasons: readonly Finding[];
  applied: Crossing | null;
  /** At crawl speed, where the crossing as applied for rates under 1 and that condition is allowed. */
  withCondition: Crossing | null;
  /** The working of a bridge known only from the inventory. */
  screening?: Screening;
  /** The refined analysis used, if any. */
  refinement?: { reference: string; method: string; scope: string; adoptedBy: string };
  /**
   * For a denial: the heaviest gross weight of this axle layout that is not denied, which for a
   * single trip is at crawl speed. Null if none.
   */
  heaviestPassingKip?: number | null;
}

/** A decision's outcome without its working. */
export interface ScreenedBridge {
  id: string;
  name?: string;
  basis: Basis;
  outcome: Outcome;
  ratingFactor: number | null;
  /** The first reason for a denial or a review, or the condition of an approval. */
  reason?: string;
  location?: Bridge['location'];
  note?: string;
}

export interface WeightViolation {
  rule: 'axle' | 'tandem' | 'group' | 'gross';
  /** Axle numbers, from 1. */
  firstAxle: number;
  lastAxle: number;
  weight: number;
  limit: number;
  message: string;
}

export interface LegalWeightCheck {
  limits: string;
  needsPermit: boolean;
  violations: readonly WeightViolation[];
}

export interface Decision {
  outcome: Outcome;
  rules: { key: string; name: string };
  category: { key: string; name: string; trips: 'annual' | 'single' };
  vehicle: Vehicle & { grossWeight: number; wheelbase: number };
  crawl: boolean;
  /** In route order. */
  bridges: readonly BridgeDecision[];
  /** The bridge with the worst outcome and, among those, the lowest rating factor. */
  governingBridgeId: string;
  legalWeight: LegalWeightCheck;
  /** For a denial: the heaviest gross weight that no bridge denies. Null if none. */
  heaviestPassingKip?: number | null;
  warnings: readonly Finding[];
  notChecked: readonly string[];
}
