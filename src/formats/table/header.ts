import { distance } from 'fastest-levenshtein';
import { quoted } from '../cells/cell-fault';
import { bareName, isUnitName, type MeasureUnit } from '../cells/units';
import { FILE_LIMITS } from '../file-limits';
import type { Report } from '../report';
import { type Column, dimensionOf, headerScore, matchHeader } from './columns';
import { isEmpty, type Row } from './rows';

/** A column as one file has it. */
export interface Field {
  /** −1 where the file lacks it. */
  index: number;
  /** As the file spells it. */
  header: string;
  kind: Column['kind'];
  unit?: MeasureUnit;
}

export type Fields<Key extends string> = Record<Key, Field>;

/** The header is the row that names the most columns, which passes over titles and summaries. */
export function findHeader(rows: readonly Row[], columns: readonly Column[]): number {
  const required = columns.filter(({ need }) => need === 'required');
  let best = { index: -1, score: 0 };
  for (const [index, { cells }] of rows.entries()) {
    if (headerScore(cells, required) === required.length) return index;
    const score = headerScore(cells, columns);
    if (score > best.score) best = { index, score };
  }
  return best.index;
}

/** The header with the units of the row under it, if that row holds only units and dashes. */
export function withUnitsRow(header: Row, next: Row | undefined): Row | undefined {
  const filled = next?.cells.filter((cell) => !isEmpty(cell) && bareName(String(cell)) !== '') ?? [];
  if (!next || !/[-–—\p{L}]/u.test(next.cells.join('')) || !filled.every((cell) => isUnitName(String(cell))))
    return undefined;
  return {
    ...header,
    cells: header.cells.map((cell, i) =>
      isUnitName(String(next.cells[i] ?? '')) ? `${cell} ${next.cells[i]}` : cell,
    ),
  };
}

function resembles(header: string, column: Column): boolean {
  const bare = bareName(header.slice(0, 100));
  const withoutRemark = bareName(header.slice(0, 100).replace(/[([].*/, ''));
  return [bareName(column.header), ...column.names].some(
    (name) =>
      name === withoutRemark ||
      (name.length > 3 && distance(bare, name) <= (name.length > 5 ? 2 : 1)) ||
      (name.length > 3 && dimensionOf(column) !== undefined && bare.startsWith(name)),
  );
}

function checkAbsent(column: Column, unknown: readonly string[], row: number, report: Report): void {
  const lookalike = unknown.find((header) => resembles(header, column));
  if (lookalike !== undefined && column.need !== 'optional') {
    const advice = column.need === 'required' ? '' : ' If not, give it a name less like that one.';
    const message = `This column's name or unit is not known. If it is ${column.header}, name it so.${advice}`;
    report.add({ row, column: lookalike, message });
  } else if (column.need === 'required') {
    report.add({ row, column: column.header, message: 'The header has no such column, and it is required.' });
  }
}

export function bindHeader<Key extends string>(
  { number: row, cells }: Row,
  columns: Record<Key, Column>,
  report: Report,
): Fields<Key> {
  if (cells.findLastIndex((cell) => !isEmpty(cell)) >= FILE_LIMITS.columns) {
    throw report.refusal({ row, message: `There are more than ${FILE_LIMITS.columns} columns.` });
  }
  const found = new Map<Column, Field>();
  const unknown: string[] = [];
  const headers = cells.map((cell) => String(cell).trim().replace(/\s+/g, ' '));
  const matches = headers.map((header) =>
    header === '' ? undefined : matchHeader(header, Object.values(columns)),
  );
  // Beside spans_ft, a column named Span is something else.
  const named = new Set(matches.filter((match) => match && !match.byAlias).map((match) => match?.column));
  for (const [index, header] of headers.entries()) {
    const match = matches[index]?.byAlias && named.has(matches[index].column) ? undefined : matches[index];
    const earlier = match && found.get(match.column);
    if (earlier) {
      const message = `Column ${quoted(earlier.header)} gives the same thing. Keep only one of them.`;
      report.add({ row, column: header, message });
    } else if (match) found.set(match.column, { index, header, kind: match.column.kind, unit: match.unit });
    else if (header !== '') unknown.push(header);
  }
  const fields = Object.entries<Column>(columns).map(([key, column]) => {
    if (!found.has(column)) checkAbsent(column, unknown, row, report);
    return [
      key,
      found.get(column) ?? { index: -1, header: column.header, kind: column.kind, unit: undefined },
    ];
  });
  report.refuseIfFailed();
  if (unknown.length > 0) report.warn(`These columns were not read: ${unknown.map(quoted).join(', ')}.`);
  return Object.fromEntries(fields) as Fields<Key>;
}
