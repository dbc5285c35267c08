import type { DecisionLink } from '../decisions/decision-types';
import type { CrossSection } from '../engine/analysis/cross-section';
import type { RefinedFactors, RefinedSection } from '../engine/analysis/deck/refined-factors';
import type { Bridge, Refinement } from '../engine/bridge';
import type { DistributionFactors } from '../engine/capacity/distribution-factors';
import type { Outcome, Posting } from '../engine/rating/results';
import type { RuleSet } from '../engine/rating/rules/rule-set';
import type { SlabAnalysis } from '../engine/reliability/slab/analyze-slab';
import type { Vehicle } from '../engine/vehicle';
import type { SystemAnalysis } from './system-analysis';

export const REFINEMENT_JOB = 'refinement';

export interface RefinedPermit extends DecisionLink {
  vehicle: Vehicle;
  category: string;
  crawl: boolean;
}

/** Everything that a job is given, so that its result does not depend on when it runs. */
export interface RefinementInput {
  bridge: Bridge;
  bridgeVersion: number;
  crossSection: CrossSection;
  rules: RuleSet;
  permit?: RefinedPermit;
  line?: number;
  deflectionRatio?: number;
}

/** The permit's result on the bridge or, without a permit, the legal loads'. */
export interface Rated {
  ratingFactor: number | null;
  beta: number | null;
  posting: Posting;
  outcome?: Outcome;
  reasons: string[];
  conditions: readonly string[];
}

export interface ComparedSection extends RefinedSection {
  /** Such as "positive moment at 30 ft". */
  place: string;
  before: DistributionFactors;
  /** Refined over before, less 1. More than 0 is worse. */
  change: DistributionFactors;
}

export interface FactorComparison {
  method: Refinement['method'];
  /** What `before` rests on. A permit is compared with any factors that the bridge has adopted. */
  baseline: 'simple' | 'adopted';
  before: Rated;
  after: Rated;
  /** Whether the refined factors give the lower rating factor. */
  worse: boolean;
  sections: ComparedSection[];
  /** The index in `sections` of the one with the lowest rating factor, or 0 if that one is not refined. */
  governing: number;
  notRefined: (RefinedFactors['notRefined'][number] & { place: string })[];
  /** The condition that comes with a vehicle held to a line. */
  lateralPosition?: string;
}

export interface RefinementResult extends FactorComparison {
  /** As `spancheck slab` and `spancheck system` give them, for the governing section's unit. */
  slab: SlabAnalysis | null;
  system: SystemAnalysis | null;
  /** Why one of those is missing. */
  notes: string[];
}

export interface Adoption {
  adoptedBy: string;
  adoptedAt: string;
  reason: string;
  /** What it made: a version of the bridge, or a decision. */
  bridgeVersion?: number;
  decision?: DecisionLink;
}

export interface RefinementSummary {
  id: string;
  /** As letters cite it. */
  reference: string;
  bridgeId: string;
  bridgeVersion: number;
  scope: Refinement['scope'];
  permitNumber: string | null;
  ratingFactorBefore: number | null;
  ratingFactorAfter: number | null;
  analyzedBy: string;
  analyzedAt: string;
  adoption: Adoption | null;
}

export interface RefinedAnalysis extends RefinementSummary, RefinementResult {
  crossSection: CrossSection;
  lanes: number;
  /** The bridge's own note, such as the assumptions behind an example. */
  bridgeNote?: string;
  permit: RefinedPermit | null;
  line: number | null;
}
