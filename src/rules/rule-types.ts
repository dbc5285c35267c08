import type { LegalTruck, LoadFactor, PermitCategory, RuleSet } from '../engine/rating/rules/rule-set';

export interface RuleDefinitions {
  'legal-truck': LegalTruck;
  'permit-category': PermitCategory;
  'load-factor': LoadFactor;
}
export type RuleKind = keyof RuleDefinitions;
export type RuleDefinition = RuleDefinitions[RuleKind];

export interface RuleVersion {
  kind: RuleKind;
  key: string;
  name: string;
  version: number;
  /** Absent for a built-in rule, which has always held. */
  effectiveFrom?: string;
}

export interface RulesInForce {
  rules: RuleSet;
  versions: RuleVersion[];
  /** Differs whenever `rules` does, so it can key a cache. */
  stamp: string;
}
