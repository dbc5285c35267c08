import { ConflictException, Injectable } from '@nestjs/common';
import { type Actor, SYSTEM } from '../accounts/actor';
import { AuditService } from '../audit/audit.service';
import { BridgesService } from '../bridges/bridges.service';
import { Database } from '../database/database';
import { InputError } from '../engine/input-error';
import { validateInput } from '../http/validation';
import { Calendar } from '../settings/calendar';
import { fingerprintOf } from './fingerprint';
import { type Plan, planChanges } from './plan-changes';
import { type PostingChanges, postingChanges } from './posting-changes';
import { readChanges } from './read-changes';
import { RuleChangesDto } from './rule-change.dto';
import type { RuleDefinition, RuleKind } from './rule-types';
import { RULES_LOCK, RulesService } from './rules.service';
import { StoredRule } from './stored-rule.entity';

export interface RulesPreview {
  effectiveFrom: string;
  changes: { kind: RuleKind; key: string; before: RuleDefinition | null; after: RuleDefinition | null }[];
  postings: PostingChanges;
  warnings: string[];
  /** Sent with the change, to show that it is the one that was previewed. */
  fingerprint: string;
}

@Injectable()
export class RuleChangesService {
  constructor(
    private readonly database: Database,
    private readonly rules: RulesService,
    private readonly bridges: BridgesService,
    private readonly audit: AuditService,
    private readonly calendar: Calendar,
  ) {}

  /** Checks a change without storing it. */
  async plan(body: unknown, actor = SYSTEM): Promise<Plan & { effectiveFrom: string; fingerprint: string }> {
    const today = this.calendar.today();
    const { effectiveFrom = today, reason = '', ...request } = validateInput(RuleChangesDto, body);
    if (effectiveFrom < today)
      throw new InputError({
        field: 'effectiveFrom',
        message: `A change cannot take effect before today, ${today}.`,
      });
    const changes = readChanges(request.changes);
    const timeline = await this.rules.timeline();
    const making = { effectiveFrom, reason, changedBy: actor.name, changedAt: this.calendar.now() };
    const plan = planChanges(this.rules.base, timeline, changes, making);
    const fingerprint = fingerprintOf([timeline.length, effectiveFrom, changes]);
    if (request.fingerprint && request.fingerprint !== fingerprint)
      throw new ConflictException(
        'The rules or the change differ from those of the preview. Preview it again.',
      );
    return { ...plan, effectiveFrom, fingerprint };
  }

  async preview(body: unknown): Promise<RulesPreview> {
    const { steps, before, after, ...plan } = await this.plan(body);
    const changes = steps.map(({ added: { kind, key, retired, definition }, before }) => ({
      kind,
      key,
      before,
      after: retired ? null : definition,
    }));
    return {
      ...plan,
      changes,
      postings: await postingChanges(this.bridges.pages({ ratedOnly: true }), before, after),
    };
  }

  apply(body: unknown, actor: Actor): Promise<StoredRule[]> {
    return this.database.locked(RULES_LOCK, async (manager) => {
      const { steps } = await this.plan(body, actor);
      for (const { added, before } of steps) {
        const { kind, key, retired, version, effectiveFrom, reason, definition } = added;
        await manager.insert(StoredRule, added);
        await this.audit.record({
          actor,
          action: `${kind}.${retired ? 'retired' : before ? 'updated' : 'created'}`,
          subject: key,
          before,
          after: { ...(retired ? {} : definition), version, effectiveFrom, reason },
        });
      }
      return steps.map((step) => step.added);
    });
  }
}
