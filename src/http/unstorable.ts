import { InputError } from '../engine/input-error';

const DEEPEST = 32;

/** Refuses what no route can take: PostgreSQL stores no null character, and deep nesting overflows the stack. */
export function refuseUnstorable(value: unknown, path: string[] = []): void {
  if (typeof value === 'string' && value.includes('\0')) {
    throw new InputError({ field: path.join('.'), message: 'contains a null character' });
  }
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
  if (path.length > DEEPEST) throw new InputError({ field: path[0], message: 'is nested too deeply' });
  for (const [key, item] of Object.entries(value)) {
    path.push(key);
    refuseUnstorable(item, path);
    path.pop();
  }
}
