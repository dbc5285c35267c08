import { Injectable, type OnModuleInit } from '@nestjs/common';
import { SYSTEM } from '../accounts/actor';
import { Database } from '../database/database';
import { builtInRuleSet } from '../engine/rating/rules/built-in-rules';
import type { RuleSet } from '../engine/rating/rules/rule-set';
import { Calendar } from '../settings/calendar';
import { Settings } from '../settings/settings';
import { fingerprintOf } from './fingerprint';
import { definitionsOf, keyOf, KINDS } from './rule-kinds';
import type { RulesInForce } from './rule-types';
import { StoredRule } from './stored-rule.entity';
import { holdingOn, type Timeline, withRules } from './timeline';

export const RULES_LOCK = 'rules';

@Injectable()
export class RulesService implements OnModuleInit {
  /** The parts of the rule set that are not versioned. */
  readonly base: RuleSet;
  private known: Timeline = [];
  private readonly assembled = new Map<string, RulesInForce>();

  constructor(
    private readonly database: Database,
    private readonly calendar: Calendar,
    settings: Settings,
  ) {
    this.base = { ...builtInRuleSet(settings.ruleSet), screeningMargin: settings.screeningMargin };
  }

  async onModuleInit(): Promise<void> {
    await this.timeline();
  }

  async inForce(day = this.calendar.today()): Promise<RulesInForce> {
    const holding = holdingOn(await this.timeline(), day);
    const key = holding.map((rule) => rule.sequence).join();
    const inForce = this.assembled.get(key) ?? this.assemble(holding);
    this.assembled.set(key, inForce);
    return inForce;
  }

  /** Versions are only ever added, so their count shows whether another server has made one. */
  async timeline(): Promise<Timeline> {
    const where = { ruleSet: this.base.key };
    const count = await this.database.read((manager) => manager.countBy(StoredRule, where));
    if (count === 0) await this.seed();
    else if (count === this.known.length) return this.known;
    this.known = await this.database.read((manager) =>
      manager.find(StoredRule, { where, order: { sequence: 'ASC' } }),
    );
    return this.known;
  }

  private assemble(holding: StoredRule[]): RulesInForce {
    const rules = withRules(this.base, holding);
    const versions = holding.map(({ kind, key, definition, version, effectiveFrom }) => ({
      kind,
      key,
      name: definition.name,
      version,
      ...(effectiveFrom ? { effectiveFrom } : {}),
    }));
    return { rules, versions, stamp: fingerprintOf(rules) };
  }

  private seed(): Promise<void> {
    const ruleSet = this.base.key;
    const builtIn = KINDS.flatMap((kind) =>
      definitionsOf(this.base, kind).map((definition) => ({ kind, key: keyOf(definition), definition })),
    );
    return this.database.locked(RULES_LOCK, async (manager) => {
      if (await manager.existsBy(StoredRule, { ruleSet })) return;
      const first = { ruleSet, version: 1, effectiveFrom: null, retired: false, reason: 'Built in' };
      const made = { changedBy: SYSTEM.name, changedAt: this.calendar.now() };
      await manager.insert(
        StoredRule,
        builtIn.map((rule, i) => ({ ...rule, ...first, ...made, sequence: i + 1 })),
      );
    });
  }
}
