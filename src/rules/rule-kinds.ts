import type { RuleSet } from '../engine/rating/rules/rule-set';
import type { RuleDefinition, RuleKind } from './rule-types';

export const RULE_KINDS = {
  'legal-truck': { label: 'Legal truck', list: 'legalTrucks' },
  'permit-category': { label: 'Permit category', list: 'permitCategories' },
  'load-factor': { label: 'Load factor', list: 'loadFactors' },
} as const satisfies Record<RuleKind, { label: string; list: keyof RuleSet }>;

export const KINDS = Object.keys(RULE_KINDS) as RuleKind[];

/** A legal truck goes by its name. */
export function keyOf(definition: RuleDefinition): string {
  return 'key' in definition ? definition.key : definition.name;
}

export function definitionsOf(rules: RuleSet, kind: RuleKind): readonly RuleDefinition[] {
  return rules[RULE_KINDS[kind].list];
}
