import { Zip, ZipDeflate } from 'fflate';
import { InputError } from '../../engine/input-error';
import { guardedText } from '../cells/text';
import { FILE_LIMITS } from '../file-limits';
import type { Column } from '../table/columns';
import type { WrittenCell } from '../write-csv';
import { MAIN_NAMESPACE, PACKAGE_PARTS, SHEET_PATH, STYLES, XML_DECLARATION } from './package-parts';

// Excel's own limits.
const MOST_ROWS = 1_048_576;
const LONGEST_CELL = 32_767;
/** Left for the small parts, so that every export is within what an import unpacks. */
const SPARE_BYTES = 64 * 1024;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

function tooLarge(what: string): InputError {
  return new InputError({ message: `${what} for a workbook. Export as CSV instead.` });
}

function escaped(text: string): string {
  if (text.length > LONGEST_CELL) throw tooLarge(`A cell that begins ${text.slice(0, 40)} is too long`);
  return text
    .replace(
      /_(?=x[\da-f]{4})|[^\P{Cc}\n\t]|[\ufffe\uffff]/giu,
      (one) => `_x${one.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>]/g, (one) => ENTITIES[one]);
}

function columnLetters(index: number): string {
  return (
    (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))
  );
}

function rowXml(cells: readonly WrittenCell[], row: number, textStyle: number): string {
  const written = cells.map((cell, i) => {
    if (cell === undefined || cell === null || cell === '') return '';
    const place = `r="${columnLetters(i)}${row}"`;
    if (typeof cell === 'number') return `<c ${place}><v>${cell}</v></c>`;
    const space = /^\s|\s$|\n/.test(cell) ? ' xml:space="preserve"' : '';
    return `<c ${place} s="${textStyle}" t="inlineStr"><is><t${space}>${escaped(guardedText(cell))}</t></is></c>`;
  });
  return `<row r="${row}">${written.join('')}</row>`;
}

function sheetOpening(columns: readonly Column[]): string {
  const widths = columns.map(({ header, kind }, i) => {
    const [width, style] = kind === 'text' ? [22, STYLES.text] : [Math.max(10, header.length + 3), 0];
    return `<col min="${i + 1}" max="${i + 1}" width="${width}" style="${style}" customWidth="1"/>`;
  });
  const frozen =
    '<sheetViews><sheetView workbookViewId="0"><pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/></sheetView></sheetViews>';
  const header = rowXml(
    columns.map(({ header }) => header),
    1,
    STYLES.header,
  );
  return `${XML_DECLARATION}<worksheet xmlns="${MAIN_NAMESPACE}">${frozen}<cols>${widths.join('')}</cols><sheetData>${header}`;
}

/** A workbook of values only, written as its rows arrive. */
export async function* workbookBytes(
  columns: readonly Column[],
  batches: AsyncIterable<WrittenCell[][]>,
): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  const part = (path: string): ZipDeflate => {
    const file = new ZipDeflate(path, { level: 2 });
    zip.add(file);
    return file;
  };
  for (const [path, xml] of Object.entries(PACKAGE_PARTS))
    part(path).push(Buffer.from(XML_DECLARATION + xml), true);
  const sheet = part(SHEET_PATH);
  sheet.push(Buffer.from(sheetOpening(columns)));
  let [row, unpacked] = [1, SPARE_BYTES];
  for await (const rows of batches) {
    const bytes = Buffer.from(rows.map((cells) => rowXml(cells, ++row, STYLES.text)).join(''));
    if (row > MOST_ROWS || (unpacked += bytes.length) > FILE_LIMITS.unpackedWorkbookBytes)
      throw tooLarge('There are too many rows');
    sheet.push(bytes);
    yield* ready.splice(0);
  }
  sheet.push(Buffer.from('</sheetData></worksheet>'), true);
  zip.end();
  yield* ready;
}
