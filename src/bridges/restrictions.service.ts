import { ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import { type EntityManager, IsNull } from 'typeorm';
import type { Actor } from '../accounts/actor';
import { AuditService } from '../audit/audit.service';
import { Database } from '../database/database';
import { type InputProblem, refuseIfAny } from '../engine/input-error';
import { lowestBy } from '../engine/numeric';
import { validateInput } from '../http/validation';
import { Calendar } from '../settings/calendar';
import { BridgeHead } from './bridge.entity';
import { BridgesService } from './bridges.service';
import { restrictionsOn } from './in-force';
import { BRIDGES_LOCK, nextStamp } from './register';
import { RestrictionRequest, type RestrictionResource, type RestrictionState } from './restriction.dto';
import { TemporaryRestriction } from './restriction.entity';

type Terms = Pick<TemporaryRestriction, 'kind' | 'maxGrossTons' | 'firstDay' | 'lastDay' | 'reason'>;

function checkTerms({ kind, maxGrossTons, firstDay, lastDay }: Terms, today: string): InputProblem[] {
  const problems: InputProblem[] = [];
  if ((kind === 'closure') !== (maxGrossTons === null)) {
    const message = kind === 'closure' ? 'A closure has no weight limit.' : 'Give the weight limit in tons.';
    problems.push({ field: 'maxGrossTons', message });
  }
  if (lastDay !== null && (lastDay < firstDay || lastDay < today)) {
    const message =
      lastDay < firstDay ? 'The last day is before the first.' : 'The last day has already passed.';
    problems.push({ field: 'lastDay', message });
  }
  return problems;
}

function stateOn(today: string, { liftedAt, firstDay, lastDay }: TemporaryRestriction): RestrictionState {
  if (liftedAt) return 'lifted';
  if (today < firstDay) return 'upcoming';
  return lastDay !== null && today > lastDay ? 'ended' : 'in-force';
}

/** Temporary closures and weight limits. They leave the bridge's version alone. */
@Injectable()
export class RestrictionsService {
  constructor(
    private readonly database: Database,
    private readonly bridges: BridgesService,
    private readonly audit: AuditService,
    private readonly calendar: Calendar,
  ) {}

  /** Newest first. */
  async of(id: string): Promise<RestrictionResource[]> {
    const bridgeId = (await this.bridges.latest(id)).bridge.id;
    const rows = await this.database.read((manager) =>
      manager.find(TemporaryRestriction, { where: { bridgeId }, order: { id: 'DESC' } }),
    );
    return rows.map((row) => this.resourceOf(row));
  }

  /** The strictest restriction on each bridge that has one today. */
  async today(): Promise<Map<string, TemporaryRestriction>> {
    const day = this.calendar.today();
    const byBridge = await this.database.read((manager) => restrictionsOn(manager, { from: day, to: day }));
    return new Map(
      [...byBridge].map(([id, all]) => [id, lowestBy(all, ({ maxGrossTons }) => maxGrossTons ?? 0)]),
    );
  }

  /** The same terms sent twice, as by a double click, make one restriction. */
  async add(id: string, body: unknown, actor: Actor): Promise<RestrictionResource> {
    const request = validateInput(RestrictionRequest, body);
    const today = this.calendar.today();
    const terms: Terms = {
      kind: request.kind,
      maxGrossTons: request.maxGrossTons ?? null,
      firstDay: request.firstDay ?? today,
      lastDay: request.lastDay ?? null,
      reason: request.reason,
    };
    refuseIfAny(checkTerms(terms, today));
    return this.database.locked(BRIDGES_LOCK, async (manager) => {
      const bridgeId = (await this.bridges.get(id)).bridge.id;
      const orNull = { maxGrossTons: terms.maxGrossTons ?? IsNull(), lastDay: terms.lastDay ?? IsNull() };
      const same = await manager.findOneBy(TemporaryRestriction, {
        ...terms,
        ...orNull,
        bridgeId,
        liftedAt: IsNull(),
      });
      if (same) return this.resourceOf(same);
      const made = { createdAt: this.calendar.now(), createdBy: actor.name, liftedAt: null, liftedBy: null };
      const row = manager.create(TemporaryRestriction, { bridgeId, ...terms, ...made });
      await manager.insert(TemporaryRestriction, row);
      await touch(manager, bridgeId);
      await this.audit.record({ actor, action: 'restriction.added', subject: bridgeId, after: row });
      return this.resourceOf(row);
    });
  }

  lift(id: string, restrictionId: number, actor: Actor): Promise<RestrictionResource> {
    return this.database.locked(BRIDGES_LOCK, async (manager) => {
      const before = (await this.of(id)).find((restriction) => restriction.id === restrictionId);
      if (!before) throw new NotFoundException('The bridge has no such restriction.');
      if (before.liftedBy)
        throw new ConflictException(`${before.liftedBy} has already lifted this restriction.`);
      const lifted = { liftedAt: this.calendar.now(), liftedBy: actor.name };
      const after: RestrictionResource = { ...before, ...lifted, state: 'lifted' };
      await manager.update(TemporaryRestriction, { id: restrictionId }, lifted);
      await touch(manager, before.bridgeId);
      await this.audit.record({
        actor,
        action: 'restriction.lifted',
        subject: before.bridgeId,
        before,
        after,
      });
      return after;
    });
  }

  private resourceOf(row: TemporaryRestriction): RestrictionResource {
    return { ...row, state: stateOn(this.calendar.today(), row) };
  }
}

async function touch(manager: EntityManager, id: string): Promise<void> {
  await manager.update(BridgeHead, { id }, { stamp: await nextStamp(manager) });
}
