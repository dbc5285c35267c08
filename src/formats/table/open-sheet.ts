import { textOf } from '../decode-text';
import type { Report } from '../report';
import { firstBytes, type Source } from '../source';
import type { Column } from './columns';
import { csvRows, findDelimiter } from './csv-rows';
import type { Sheet } from './rows';

const ZIP = '504b0304';
const COMPOUND_DOCUMENT = 'd0cf11e0';

/** The sheet of an XLSX workbook, or undefined for a text file. The content decides, not the name. */
export async function workbookSheet(
  source: Source,
  columns: readonly Column[],
  report: Report,
): Promise<Sheet | undefined> {
  const signature = (await firstBytes(source)).toString('hex', 0, 4);
  if (signature === COMPOUND_DOCUMENT) {
    throw report.refusal({
      message:
        'This is an old XLS workbook, or one with a password. Save it as XLSX without a password, or as CSV.',
    });
  }
  if (signature !== ZIP) return undefined;
  const { workbookRows } = await import('../xlsx/workbook-rows.js');
  return { batches: workbookRows(source, columns, report) };
}

export function textSheet(
  source: Source,
  opening: string,
  columns: readonly Column[],
  report: Report,
): Sheet {
  const delimiter = findDelimiter(opening, columns);
  return { batches: csvRows(textOf(source, report), delimiter, report), commaSeparated: delimiter === ',' };
}
