import { Injectable } from '@nestjs/common';
import type { Actor } from '../accounts/actor';
import { Database } from '../database/database';
import { Calendar } from '../settings/calendar';
import { AuditEntry } from './audit-entry.entity';
import { CHAIN_START, hashOf } from './chain';

export interface AuditEvent {
  actor: Actor;
  /** What was done, as `thing.verb`: `bridge.updated`. */
  action: string;
  /** What it was done to: a bridge's id, a permit's number. */
  subject: string;
  before?: unknown;
  after?: unknown;
}

const asJson = (value: unknown): string | null =>
  value === undefined || value === null ? null : JSON.stringify(value);

@Injectable()
export class AuditService {
  constructor(
    private readonly database: Database,
    private readonly calendar: Calendar,
  ) {}

  /** Call it inside the change's transaction, so that both are stored or neither. */
  record({ actor, action, subject, before, after }: AuditEvent): Promise<void> {
    const facts = {
      actorKind: actor.kind,
      actorId: actor.id,
      actorName: actor.name,
      action,
      subject,
      before: asJson(before),
      after: asJson(after),
    };
    return this.database.beforeCommit(() =>
      this.database.locked('audit', async (manager) => {
        const [last = CHAIN_START] = await manager.find(AuditEntry, { order: { sequence: 'DESC' }, take: 1 });
        const entry = {
          ...facts,
          sequence: last.sequence + 1,
          at: this.calendar.now(),
          previousHash: last.hash,
        };
        await manager.insert(AuditEntry, { ...entry, hash: hashOf(entry) });
      }),
    );
  }
}
