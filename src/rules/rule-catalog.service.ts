import { Injectable, NotFoundException } from '@nestjs/common';
import { Calendar } from '../settings/calendar';
import { RULE_KINDS } from './rule-kinds';
import type { RuleKind } from './rule-types';
import { RulesService } from './rules.service';
import type { StoredRule } from './stored-rule.entity';
import { holdingOn, latestOn, versionsOf } from './timeline';

/** Looks up stored versions, for the API and the pages. */
@Injectable()
export class RuleCatalog {
  constructor(
    private readonly rules: RulesService,
    private readonly calendar: Calendar,
  ) {}

  async holding(kind: RuleKind, day = this.calendar.today()): Promise<StoredRule[]> {
    return holdingOn(await this.rules.timeline(), day).filter((rule) => rule.kind === kind);
  }

  async get(kind: RuleKind, key: string, day = this.calendar.today()): Promise<StoredRule> {
    const [rule] = holdingOn((await this.history(kind, key)).toReversed(), day);
    if (!rule) throw new NotFoundException(`${RULE_KINDS[kind].label} ${key} is not in force on ${day}.`);
    return rule;
  }

  /** Newest first. */
  async history(kind: RuleKind, key: string): Promise<StoredRule[]> {
    const versions = versionsOf(await this.rules.timeline(), kind, key);
    if (versions.length === 0)
      throw new NotFoundException(`There is no ${RULE_KINDS[kind].label.toLowerCase()} ${key}.`);
    return versions.reverse();
  }

  async retired(): Promise<StoredRule[]> {
    return latestOn(await this.rules.timeline(), this.calendar.today()).filter((rule) => rule.retired);
  }

  /** Versions that are still to take effect, soonest first. */
  async scheduled(): Promise<StoredRule[]> {
    const today = this.calendar.today();
    const from = (rule: StoredRule): string => rule.effectiveFrom ?? '';
    const coming = (await this.rules.timeline()).filter((rule) => from(rule) > today);
    const replaces = (later: StoredRule, rule: StoredRule): boolean =>
      later.version > rule.version && from(later) === from(rule);
    return coming
      .filter((rule) => !versionsOf(coming, rule.kind, rule.key).some((later) => replaces(later, rule)))
      .sort((one, other) => from(one).localeCompare(from(other)));
  }
}
