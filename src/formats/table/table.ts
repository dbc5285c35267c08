import type { Report } from '../report';
import { CellReader } from './cell-reader';
import { type Column, ROWS_ABOVE_HEADER } from './columns';
import { DataRows } from './data-rows';
import { decimalMarkOf } from './decimal-mark';
import { bindHeader, type Fields, findHeader, withUnitsRow } from './header';
import type { Row, Sheet } from './rows';

export interface Table<Key extends string> {
  fields: Fields<Key>;
  reader: CellReader;
  /** Its data rows. */
  rows: Row[];
}

const ROWS_SAMPLED = 500;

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
  const sample = opening.slice(at + (withUnits ? 2 : 1));
  const keys = Object.keys(columns) as Key[];
  const lastRequired = Math.max(
    ...keys.filter((key) => columns[key].need === 'required').map((key) => fields[key].index),
  );
  const { isData } = new DataRows(opening[at], sample, lastRequired, report);
  const rows = sample.filter(isData);
  const mark = decimalMarkOf(rows, Object.values(fields), sheet.commaSeparated);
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
