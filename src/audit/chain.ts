import { createHash } from 'node:crypto';
import type { AuditEntry } from './audit-entry.entity';

/** A place in the chain: an entry's number and hash. */
export interface Link {
  sequence: number;
  hash: string;
}

export const CHAIN_START: Link = { sequence: 0, hash: '0'.repeat(64) };

export function hashOf(entry: Omit<AuditEntry, 'hash'>): string {
  const { sequence, at, actorKind, actorId, actorName, action, subject, before, after, previousHash } = entry;
  const fields = [sequence, at, actorKind, actorId, actorName, action, subject, before, after, previousHash];
  return createHash('sha256').update(JSON.stringify(fields)).digest('hex');
}

export interface ChainProblem {
  sequence: number;
  message: string;
}

/** The action of the entry that a server writes on finding that the log does not end where it was signed. */
export const BREAK_FOUND = 'audit.break-found';

export function missing(first: number, last: number): ChainProblem {
  const message =
    first === last ? `Entry ${first} was removed.` : `Entries ${first} to ${last} were removed.`;
  return { sequence: first, message };
}
