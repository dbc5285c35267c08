import type { Actor } from '../accounts/actor';
import type { AuditEntry } from './audit-entry.entity';

export interface AuditEvent {
  actor: Actor;
  /** What was done, as `thing.verb`: `bridge.updated`. */
  action: string;
  /** What it was done to: a bridge's id, a permit's number. */
  subject: string;
  before?: unknown;
  after?: unknown;
}

export type Facts = Omit<AuditEntry, 'sequence' | 'at' | 'previousHash' | 'hash'>;

const asJson = (value: unknown): string | null =>
  value === undefined || value === null ? null : JSON.stringify(value);

/** The text as a database will give it back, or the hash would not match. */
const asStored = (text: string): string => text.replace(/\p{Cs}/gu, '\uFFFD').replaceAll('\0', '\uFFFD');

export function factsOf({ actor, action, subject, before, after }: AuditEvent): Facts {
  return {
    actorKind: actor.kind,
    actorId: actor.id,
    actorName: asStored(actor.name),
    action,
    subject: asStored(subject),
    before: asJson(before),
    after: asJson(after),
  };
}
