import type { RuleSet } from '../engine/rating/rules/rule-set';
import { KINDS, RULE_KINDS } from './rule-kinds';
import type { RuleKind } from './rule-types';
import type { StoredRule } from './stored-rule.entity';

/** Every stored version, in the order of its making. */
export type Timeline = readonly StoredRule[];

export function versionsOf(timeline: Timeline, kind: RuleKind, key: string): StoredRule[] {
  return timeline.filter((rule) => rule.kind === kind && rule.key === key);
}

/** Of each rule, the version that took effect last; of two that took effect together, the one made later. */
export function latestOn(timeline: Timeline, day: string): StoredRule[] {
  const holding = new Map<string, StoredRule>();
  for (const rule of timeline) {
    const from = rule.effectiveFrom ?? '';
    const id = `${rule.kind}/${rule.key}`;
    if (from <= day && from >= (holding.get(id)?.effectiveFrom ?? '')) holding.set(id, rule);
  }
  return [...holding.values()];
}

export function holdingOn(timeline: Timeline, day: string): StoredRule[] {
  return latestOn(timeline, day).filter((rule) => !rule.retired);
}

/** The days after this one on which a version takes effect. */
export function changeDaysAfter(timeline: Timeline, day: string): string[] {
  const days = timeline.map((rule) => rule.effectiveFrom ?? '').filter((from) => from > day);
  return [...new Set(days)].sort();
}

export function withRules(base: RuleSet, holding: readonly StoredRule[]): RuleSet {
  const lists = KINDS.map((kind) => [
    RULE_KINDS[kind].list,
    holding.filter((rule) => rule.kind === kind).map((rule) => rule.definition),
  ]);
  return { ...base, ...(Object.fromEntries(lists) as Partial<RuleSet>) };
}
