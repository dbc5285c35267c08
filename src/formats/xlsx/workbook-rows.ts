import { InputError } from '../../engine/input-error';
import { quoted } from '../cells/cell-fault';
import type { Report } from '../report';
import type { Source } from '../source';
import { type Column, headerScore, ROWS_ABOVE_HEADER } from '../table/columns';
import { findHeader } from '../table/header';
import type { Row } from '../table/rows';
import { Archive } from './archive';
import { sheetRows } from './sheet-rows';
import { readWorkbook, type SheetPart } from './workbook-parts';

/** The share of the required columns that a sheet's header names. */
async function likeness(batches: AsyncIterable<Row[]>, columns: readonly Column[]): Promise<number> {
  const required = columns.filter(({ need }) => need === 'required');
  for await (const rows of batches) {
    const header = findHeader(rows.slice(0, ROWS_ABOVE_HEADER), columns);
    return header < 0 ? 0 : headerScore(rows[header].cells, required) / required.length;
  }
  return 0;
}

/** The sheet with the table. Two such sheets are refused, as reading one would drop the other unseen. */
function chooseSheet(sheets: readonly SheetPart[], scores: readonly number[], report: Report): SheetPart {
  const names = (some: readonly SheetPart[]): string => some.map(({ name }) => quoted(name)).join(', ');
  const tables = sheets.filter((_, i) => scores[i] > 0.7);
  if (tables.length > 1) {
    throw report.refusal({
      message: `Sheets ${names(tables)} each hold such a table. Put the rows on one sheet, or hide the others.`,
    });
  }
  const chosen = sheets[scores.indexOf(Math.max(...scores))];
  report.warn(
    `Only sheet ${names([chosen])} was read, not ${names(sheets.filter((sheet) => sheet !== chosen))}.`,
  );
  return chosen;
}

export async function* workbookRows(
  source: Source,
  columns: readonly Column[],
  report: Report,
): AsyncGenerator<Row[]> {
  let archive: Archive | undefined;
  try {
    archive = await Archive.open(source, report);
    const workbook = await readWorkbook(archive);
    const { sheets } = workbook;
    if (sheets.length === 0) throw new Error('it has no visible sheet');
    const scores: number[] = [];
    for (const { path } of sheets.length > 1 ? sheets : []) {
      scores.push(await likeness(sheetRows(archive, workbook, path, report), columns));
    }
    const { path } = sheets.length > 1 ? chooseSheet(sheets, scores, report) : sheets[0];
    yield* sheetRows(archive, workbook, path, report);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = (error as Error).message.replace(/\.$/, '');
    throw report.refusal({
      message: `This is not an XLSX workbook, or it is damaged: ${cause}. Unzip it, or save it again as XLSX or CSV.`,
    });
  } finally {
    archive?.close();
  }
}
