import { bareName, type Dimension, findUnit, type MeasureUnit } from '../cells/units';
import { FILE_LIMITS } from '../file-limits';
import type { Cell } from './rows';

export const ROWS_ABOVE_HEADER = 100;

export interface Column {
  /** Its name in the documentation, in templates and in exports. */
  header: string;
  /** What people call it, in letters and digits only and without a unit. */
  names: readonly string[];
  kind: 'text' | 'number' | 'count' | Dimension;
  /** `guarded` may be absent, but overlooking a misspelling of it would change a result. */
  need: 'required' | 'guarded' | 'optional';
}

export function column(header: string, names: string, kind: Column['kind'], need: Column['need']): Column {
  return { header, names: names.split(' '), kind, need };
}

export function dimensionOf({ kind }: Column): Dimension | undefined {
  return kind === 'weight' || kind === 'length' || kind === 'effect' ? kind : undefined;
}

/** Remarks after a name that leave its meaning as it is: `ADTT (trucks/day)`, `Condition (1–7)`. */
const REMARK = /^(no|number|count|optional|17|1to7|ny|nys|nyscale|(trucks)?(per|a)?day|deg|degrees)?$/;

export interface HeaderMatch {
  column: Column;
  unit?: MeasureUnit;
  /** By another name than the column's first. */
  byAlias: boolean;
}

export function matchHeader(cell: Cell, columns: readonly Column[]): HeaderMatch | undefined {
  const header = bareName(String(cell).slice(0, 100));
  const exact = columns.find(({ names }) => names.includes(header));
  if (exact) return { column: exact, byAlias: header !== exact.names[0] };
  for (const column of columns) {
    const dimension = dimensionOf(column);
    for (const name of column.names) {
      if (!header.startsWith(name)) continue;
      const rest = header.slice(name.length);
      const unit = dimension && findUnit(dimension, rest);
      if (unit ?? (!dimension && REMARK.test(rest)))
        return { column, unit, byAlias: name !== column.names[0] };
    }
  }
  return undefined;
}

/** How many of the columns a row names. */
export function headerScore(cells: readonly Cell[], columns: readonly Column[]): number {
  const named = cells
    .slice(0, FILE_LIMITS.columns)
    .map((cell) => (cell === '' ? undefined : matchHeader(cell, columns)?.column));
  return new Set(named.filter(Boolean)).size;
}
