import { ConflictException, NotFoundException } from '@nestjs/common';
import { type InputProblem, refuseIfAny } from '../engine/input-error';
import { checkRuleSet } from '../engine/rating/rules/check-rule-set';
import type { RuleSet } from '../engine/rating/rules/rule-set';
import type { RuleChange } from './read-changes';
import { definitionsOf, keyOf, RULE_KINDS } from './rule-kinds';
import type { RuleDefinition } from './rule-types';
import type { StoredRule } from './stored-rule.entity';
import { changeDaysAfter, holdingOn, type Timeline, versionsOf, withRules } from './timeline';

type Making = Pick<StoredRule, 'reason' | 'changedBy' | 'changedAt'> & { effectiveFrom: string };

export interface Plan {
  /** The new versions, each with the definition that it replaces. */
  steps: { added: StoredRule; before: RuleDefinition | null }[];
  before: RuleSet;
  after: RuleSet;
  warnings: string[];
}

function nextVersion(timeline: Timeline, { kind, key, version }: RuleChange): number {
  const latest = versionsOf(timeline, kind, key).length;
  if (version === undefined || version === latest) return latest + 1;
  const rule = `${RULE_KINDS[kind].label} ${key}`;
  throw new ConflictException(
    version === 0
      ? `${rule} already exists.`
      : `${rule} is at version ${latest}, not ${version}. Look at the latest version, then make your change again.`,
  );
}

/** Moves a fault of the whole rule set to the change that holds it, if one does. */
function placed(
  problem: InputProblem,
  rules: RuleSet,
  changes: readonly RuleChange[],
  day: string,
): InputProblem {
  for (const [i, { kind, key }] of changes.entries()) {
    const index = definitionsOf(rules, kind).findIndex((definition) => keyOf(definition) === key);
    const place = `${RULE_KINDS[kind].list}.${index}`;
    if (`${problem.field}.`.startsWith(`${place}.`))
      return { ...problem, field: problem.field?.replace(place, `changes.${i}.definition`) };
  }
  return { message: `From ${day} the rules would not fit together. ${problem.message}` };
}

/** The versions that the changes would add. The rules must be whole on their first day and on every later one. */
export function planChanges(
  base: RuleSet,
  timeline: Timeline,
  changes: readonly RuleChange[],
  making: Making,
): Plan {
  const day = making.effectiveFrom;
  const holding = holdingOn(timeline, day);
  const steps = changes.map((change, i) => {
    const { kind, key } = change;
    const before = holding.find((rule) => rule.kind === kind && rule.key === key)?.definition ?? null;
    const definition = change.definition ?? before;
    if (!definition)
      throw new NotFoundException(`${RULE_KINDS[kind].label} ${key} is not in force on ${day}.`);
    const place = {
      ruleSet: base.key,
      sequence: timeline.length + i + 1,
      version: nextVersion(timeline, change),
    };
    return { before, added: { ...place, ...making, kind, key, definition, retired: !change.definition } };
  });
  const planned = [...timeline, ...steps.map((step) => step.added)];
  for (const from of [day, ...changeDaysAfter(planned, day)]) {
    const rules = withRules(base, holdingOn(planned, from));
    refuseIfAny(checkRuleSet(rules).map((problem) => placed(problem, rules, changes, from)));
  }
  const warnings = changes.flatMap(({ kind, key }) =>
    changeDaysAfter(versionsOf(timeline, kind, key), day).map(
      (later) => `${RULE_KINDS[kind].label} ${key} has a version that will replace this one on ${later}.`,
    ),
  );
  return {
    steps,
    warnings,
    before: withRules(base, holding),
    after: withRules(base, holdingOn(planned, day)),
  };
}
