import type { Bridge } from '../engine/bridge';
import { sameStored } from './revision';

type Labels<T> = Partial<Record<keyof T, string>>;

/** Parts of a bridge that are too large to spell out. */
const ASPECTS: Labels<Bridge> = {
  note: 'Note',
  inventory: 'Inventory record',
  drawing: 'Drawings',
  crossSection: 'Cross-section',
  siteModel: 'Site traffic model',
  refinements: 'Refined analysis',
  restriction: 'Weight limit',
};

/** `digits` are significant digits. */
export function shownValue(value: unknown, digits: number): string {
  if (typeof value === 'number') return String(Number(value.toPrecision(digits)));
  if (typeof value === 'string') return value || 'none';
  const parts = Object.values(value ?? {}).map((part) => shownValue(part, digits));
  return parts.join(', ') || 'none';
}

function changedKeys<T>(before: T, after: T, labels: Labels<T>): [keyof T, string][] {
  return (Object.entries(labels) as [keyof T, string][]).filter(
    ([key]) => !sameStored(before[key], after[key]),
  );
}

/** Such as "Lanes: 2 → 3", or nothing. */
export function valueChange(label: string, before: unknown, after: unknown, digits: number): string[] {
  if (sameStored(before, after)) return [];
  return [`${label}: ${shownValue(before, digits)} → ${shownValue(after, digits)}`];
}

/** `place` follows each label. */
export function valueChanges<T>(
  before: T,
  after: T,
  labels: Labels<NoInfer<T>>,
  digits: number,
  place = '',
): string[] {
  return (Object.entries(labels) as [keyof T, string][]).flatMap(([key, label]) =>
    valueChange(label + place, before[key], after[key], digits),
  );
}

/** Such as "Note added". */
export function aspectChanges(before: Bridge, after: Bridge, others?: Labels<Bridge>): string[] {
  return changedKeys(before, after, { ...others, ...ASPECTS }).map(
    ([key, label]) => `${label} ${!after[key] ? 'removed' : before[key] ? 'changed' : 'added'}`,
  );
}
