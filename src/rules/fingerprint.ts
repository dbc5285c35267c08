import { createHash } from 'node:crypto';
import { isRecord } from '../engine/input-checks';

function inKeyOrder(_key: string, value: unknown): unknown {
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value as object).sort(([one], [other]) => (one < other ? -1 : 1)));
}

/** The same for equal JSON values, whatever the order of their fields. */
export function fingerprintOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value, inKeyOrder)).digest('base64url');
}
