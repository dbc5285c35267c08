import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { Actor } from '../accounts/actor';
import { AuditService } from '../audit/audit.service';
import { Database } from '../database/database';
import type { Bridge } from '../engine/bridge';
import { InputError, refuseIfAny } from '../engine/input-error';
import { Calendar } from '../settings/calendar';
import { appendVersions, BATCH_SIZE, latestVersions, type NewVersion } from './bridge-rows';
import type { StoredBridge } from './bridge-types';
import { BRIDGES_LOCK, readRegister, writeRegister } from './register';
import { checkStorable, sameBridge, settled } from './revision';

type Bridges = Iterable<Bridge> | AsyncIterable<Bridge>;

export interface BulkOptions {
  actor: Actor;
  /** Shown in each bridge's history, such as the name of the file. */
  reason: string;
  /** What to store where a bridge exists already. The incoming one by default. */
  merge?: (incoming: Bridge, stored: Bridge) => Bridge;
  /** Called with the number of bridges done so far. */
  progress?: (count: number) => void;
}

export interface BulkCounts {
  added: number;
  changed: number;
  unchanged: number;
}

async function* batchesOf(bridges: Bridges): AsyncGenerator<Bridge[]> {
  const seen = new Set<string>();
  let batch: Bridge[] = [];
  for await (const bridge of bridges) {
    if (seen.has(bridge.id)) throw new InputError({ message: `Bridge ${bridge.id} is given twice.` });
    seen.add(bridge.id);
    if (batch.push(bridge) < BATCH_SIZE) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** The bridge to store, or nothing if it is as stored. */
function revised(
  incoming: Bridge,
  stored: StoredBridge | undefined,
  merge: BulkOptions['merge'],
): Bridge | undefined {
  const standing = stored?.retired ? undefined : stored;
  const bridge = standing ? settled(merge?.(incoming, standing.bridge) ?? incoming, standing) : incoming;
  if (standing && sameBridge(bridge, standing.bridge)) return undefined;
  refuseIfAny(
    checkStorable(bridge).map((problem) => ({
      ...problem,
      message: `Bridge ${bridge.id}: ${problem.message}`,
    })),
  );
  return bridge;
}

/** Stores any number of bridges, all or none, holding one batch of them at a time. */
@Injectable()
export class BridgeBulkWriter {
  constructor(
    private readonly database: Database,
    private readonly audit: AuditService,
    private readonly calendar: Calendar,
  ) {}

  write(bridges: Bridges, { actor, reason, merge, progress }: BulkOptions): Promise<BulkCounts> {
    return this.database.locked(BRIDGES_LOCK, async (manager) => {
      const counts = { added: 0, changed: 0, unchanged: 0 };
      const stamp = (await readRegister(manager)).stamp + 1;
      const saved = { retired: false, savedAt: this.calendar.now(), savedBy: actor.name, reason };
      for await (const batch of batchesOf(bridges)) {
        const latest = await latestVersions(
          manager,
          batch.map(({ id }) => id),
        );
        const versions: NewVersion[] = [];
        for (const incoming of batch) {
          const stored = latest.get(incoming.id);
          const bridge = revised(incoming, stored, merge);
          counts[!bridge ? 'unchanged' : stored?.retired === false ? 'changed' : 'added']++;
          if (bridge)
            versions.push({
              ...saved,
              bridge,
              version: (stored?.version ?? 0) + 1,
              order: stored?.order ?? null,
            });
        }
        await appendVersions(manager, versions, stamp);
        progress?.(counts.added + counts.changed + counts.unchanged);
        // SQLite answers on this thread, so without a pause no request would be served until the end.
        await nextTurn();
      }
      if (counts.added + counts.changed > 0) {
        await writeRegister(manager, { stamp });
        await this.audit.record({ actor, action: 'bridges.imported', subject: reason, after: counts });
      }
      return counts;
    });
  }
}
