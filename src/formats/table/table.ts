import { type DecimalMark, markShownBy } from '../cells/numbers';
import type { Report } from '../report';
import { CellReader } from './cell-reader';
import { type Column, ROWS_ABOVE_HEADER } from './columns';
import { bindHeader, type Field, type Fields, findHeader, withUnitsRow } from './header';
import { isEmpty, type Row, type Sheet } from './rows';

export interface Table<Key extends string> {
  fields: Fields<Key>;
  reader: CellReader;
  /** Its data rows. */
  rows: Row[];
}

const ROWS_SAMPLED = 500;

function decimalMarkOf(rows: readonly Row[], fields: readonly Field[]): DecimalMark | undefined {
  const numeric = fields.filter(({ index, kind }) => index >= 0 && kind !== 'text');
  let lead = 0;
  for (const { cells } of rows) {
    for (const { index } of numeric) {
      const cell = cells[index];
      const mark = typeof cell === 'string' && /[.,]/.test(cell) ? markShownBy(cell) : undefined;
      if (mark) lead += mark === '.' ? 1 : -1;
    }
    if (Math.abs(lead) > 50) break;
  }
  if (lead === 0) return undefined;
  return lead > 0 ? '.' : ',';
}

/** Passes over empty rows, `#` comments and a repeated header, and refuses a row that is wider than the header. */
function dataFilter(header: Row, report: Report): (row: Row) => boolean {
  const first = header.cells.findIndex((cell) => !isEmpty(cell));
  const width = header.cells.findLastIndex((cell) => !isEmpty(cell)) + 1;
  return ({ number, cells }) => {
    const last = cells.findLastIndex((cell) => !isEmpty(cell));
    if (last < 0 || (last === 0 && String(cells[0]).startsWith('#'))) return false;
    if (cells[first] === header.cells[first] && cells[width - 1] === header.cells[width - 1]) return false;
    if (last < width) return true;
    const message = `The row has ${last + 1} cells and the header names ${width}. Put quotation marks around a value that holds a comma, or give the last column a name.`;
    report.add({ row: number, message });
    return false;
  };
}

function startTable<Key extends string>(
  opening: Row[],
  sheet: Sheet,
  columns: Record<Key, Column>,
  report: Report,
): Table<Key> & { isData: (row: Row) => boolean } {
  const all = Object.values<Column>(columns);
  const at = findHeader(opening.slice(0, ROWS_ABOVE_HEADER), all);
  if (at < 0) {
    const required = all.filter(({ need }) => need === 'required').map(({ header }) => header);
    throw report.refusal({
      row: 1,
      message: `No header row was found. It must name the columns ${required.join(', ')}.`,
    });
  }
  const withUnits = withUnitsRow(opening[at], opening[at + 1]);
  const fields = bindHeader(withUnits ?? opening[at], columns, report);
  const isData = dataFilter(opening[at], report);
  const rows = opening.slice(at + (withUnits ? 2 : 1)).filter(isData);
  const mark = decimalMarkOf(rows, Object.values(fields)) ?? (sheet.commaSeparated ? '.' : undefined);
  return { fields, reader: new CellReader(mark, report), rows, isData };
}

/** A sheet's data in batches, once its header and decimal mark are found. It yields at least once. */
export async function* readTable<Key extends string>(
  sheet: Sheet,
  columns: Record<Key, Column>,
  report: Report,
): AsyncGenerator<Table<Key>> {
  let opening: Row[] = [];
  let table: ReturnType<typeof startTable<Key>> | undefined;
  for await (const rows of sheet.batches) {
    if (table) yield { ...table, rows: rows.filter(table.isData) };
    else {
      opening = opening.concat(rows);
      if (opening.length >= ROWS_SAMPLED) yield (table = startTable(opening, sheet, columns, report));
    }
  }
  if (!table) yield startTable(opening, sheet, columns, report);
}
