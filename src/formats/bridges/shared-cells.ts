import { isDeepStrictEqual } from 'node:util';
import { quoted } from '../cells/cell-fault';
import type { CellReader } from '../table/cell-reader';
import type { Field } from '../table/header';
import { isEmpty, type Row } from '../table/rows';

/** Text is the same whatever its case, its kind of spaces and the way its accents are encoded. */
function isSame(one: unknown, other: unknown): boolean {
  const plain = (value: unknown): unknown =>
    typeof value === 'string' ? value.normalize().replace(/\s+/g, ' ').toLowerCase() : value;
  return isDeepStrictEqual(plain(one), plain(other));
}

/** A value that several rows share. Any of them may give it, and those that do must agree. */
export function sharedValue<Value>(
  reader: CellReader,
  rows: readonly Row[],
  field: Field,
  read: (row: Row, field: Field) => Value | undefined,
): Value | undefined {
  if (field.index < 0) return undefined;
  let first: Row | undefined;
  let value: Value | undefined;
  for (const row of rows) {
    const cell = reader.raw(row, field);
    if ((first && cell === reader.raw(first, field)) || isEmpty(cell)) continue;
    if (!first) {
      first = row;
      value = read(row, field);
    } else if (!isSame(read(row, field), value)) {
      const earlier = `${quoted(reader.raw(first, field))} in row ${first.number}`;
      const advice = field.kind === 'length' ? ' Name separate units in a unit column.' : '';
      reader.fault(row, field, `${quoted(cell)} differs from ${earlier}, which is the same bridge.${advice}`);
    }
  }
  return value;
}
