import { type DecimalMark, markShownBy } from '../cells/numbers';
import type { Field } from './header';
import type { Row } from './rows';

const CLEAR_LEAD = 50;

/** The mark that most cells vote for. */
function majority(
  rows: readonly Row[],
  fields: readonly Field[],
  vote: (cell: string) => string | undefined,
): DecimalMark | undefined {
  let lead = 0;
  for (const { cells } of rows) {
    for (const { index } of fields) {
      const cell = cells[index];
      const mark = typeof cell === 'string' && /[.,]/.test(cell) ? vote(cell) : undefined;
      if (mark) lead += mark === '.' ? 1 : -1;
    }
    if (Math.abs(lead) > CLEAR_LEAD) break;
  }
  if (lead === 0) return undefined;
  return lead > 0 ? '.' : ',';
}

/**
 * By the numbers that can be read only one way, then by the delimiter, and then by lengths: 4,572 m between
 * axles can only be a decimal. Undefined if none of these tells.
 */
export function decimalMarkOf(
  rows: readonly Row[],
  fields: readonly Field[],
  commaSeparated = false,
): DecimalMark | undefined {
  const numeric = fields.filter(({ index, kind }) => index >= 0 && kind !== 'text');
  const lengths = numeric.filter(({ kind, unit }) => kind === 'length' && unit && unit.per <= 1);
  return (
    majority(rows, numeric, markShownBy) ??
    (commaSeparated ? '.' : majority(rows, lengths, (cell) => /^\s*\d+([.,])\d{3}\s*$/.exec(cell)?.[1]))
  );
}
