import { ConflictException, Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { Actor } from '../accounts/actor';
import { AuditService } from '../audit/audit.service';
import { Database } from '../database/database';
import type { Bridge } from '../engine/bridge';
import { InputError, refuseIfAny } from '../engine/input-error';
import { Calendar } from '../settings/calendar';
import { appendVersions, latestVersions } from './bridge-rows';
import type { OrderInForce, StoredBridge } from './bridge-types';
import { BridgesService } from './bridges.service';
import { isExample } from './example-note';
import { BRIDGES_LOCK, nextStamp } from './register';
import { checkStorable, isEasier, sameBridge, withoutStaleRefinements } from './revision';

type Next = Pick<StoredBridge, 'bridge' | 'order' | 'retired'>;

/** Changes one bridge. Each change is a new version, made only from the version that its author saw. */
@Injectable()
export class BridgeEditor {
  constructor(
    private readonly database: Database,
    private readonly bridges: BridgesService,
    private readonly audit: AuditService,
    private readonly calendar: Calendar,
  ) {}

  /** The id of a retired bridge may be used again, and its history continues. */
  async create(bridge: Bridge, actor: Actor, reason?: string): Promise<StoredBridge> {
    refuseIfAny(checkStorable(bridge));
    return this.database.locked(BRIDGES_LOCK, async (manager) => {
      const before = (await latestVersions(manager, [bridge.id])).get(bridge.id);
      if (before && !before.retired) throw new ConflictException(`There is already a bridge ${bridge.id}.`);
      return this.append('bridge.created', before, { bridge, order: null, retired: false }, actor, reason);
    });
  }

  /** An edit that changes nothing makes no version. */
  update(
    id: string,
    version: number,
    edit: (bridge: Bridge) => Bridge,
    actor: Actor,
    reason?: string,
  ): Promise<StoredBridge> {
    return this.from(id, version, async (before) => {
      const edited = edit(before.bridge);
      // Its old refinements may point at sections that are gone, so they are checked once they are known to stay.
      refuseIfAny(checkStorable({ ...edited, refinements: undefined }));
      const bridge = withoutStaleRefinements(edited, before.bridge);
      refuseIfAny(checkStorable(bridge));
      const { order } = before;
      if (bridge.id !== before.bridge.id)
        throw new InputError({ field: 'id', message: "A bridge's id cannot be changed." });
      if (order && isEasier(bridge.status, order.status)) {
        const message = `The bridge is ${order.status} by order ${order.number}. Issue a new posting order to ease that.`;
        throw new InputError({ field: 'status', message });
      }
      if (sameBridge(bridge, before.bridge)) return before;
      return this.append('bridge.updated', before, { bridge, order, retired: false }, actor, reason);
    });
  }

  applyOrder(
    id: string,
    version: number,
    order: OrderInForce,
    actor: Actor,
    reason: string,
  ): Promise<StoredBridge> {
    return this.from(id, version, (before) => {
      const bridge = { ...before.bridge, status: order.status };
      return this.append('bridge.posted', before, { bridge, order, retired: false }, actor, reason);
    });
  }

  retire(id: string, version: number, actor: Actor, reason: string): Promise<StoredBridge> {
    return this.from(id, version, (before) =>
      this.append(
        'bridge.retired',
        before,
        { bridge: before.bridge, order: null, retired: true },
        actor,
        reason,
      ),
    );
  }

  /** Runs `change` in a transaction in which the bridge is at this version, or refuses with 409. */
  from<T>(
    id: string,
    version: number,
    change: (before: StoredBridge, manager: EntityManager) => Promise<T>,
  ): Promise<T> {
    return this.database.locked(BRIDGES_LOCK, async (manager) => {
      const before = await this.bridges.get(id);
      if (before.version !== version) {
        throw new ConflictException(
          `Bridge ${before.bridge.id} is now at version ${before.version}, saved by ${before.savedBy}. ` +
            `Your change was made from version ${version}, so it was not saved.`,
        );
      }
      return change(before, manager);
    });
  }

  private append(
    action: string,
    before: StoredBridge | undefined,
    next: Next,
    actor: Actor,
    reason?: string,
  ): Promise<StoredBridge> {
    return this.database.write(async (manager) => {
      const stored: StoredBridge = {
        ...next,
        version: (before?.version ?? 0) + 1,
        example: isExample(next.bridge),
        savedAt: this.calendar.now(),
        savedBy: actor.name,
        reason: reason || null,
      };
      await appendVersions(manager, [stored], await nextStamp(manager));
      await this.audit.record({
        actor,
        action,
        subject: next.bridge.id,
        before: audited(before),
        after: audited(stored),
      });
      return stored;
    });
  }
}

function audited(stored: StoredBridge | undefined): unknown {
  if (!stored) return undefined;
  const { bridge, version, order, retired, reason } = stored;
  return { ...bridge, version, order, retired, reason };
}
