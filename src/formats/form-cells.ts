import type { Axle } from '../engine/vehicle';
import { CellFault } from './cells/cell-fault';
import { parseNumber } from './cells/numbers';
import { parseQuantity } from './cells/quantities';
import { FOOT, POUND } from './cells/units';
import { Report } from './report';
import { csvRows, findDelimiter } from './table/csv-rows';
import { findHeader } from './table/header';
import { isEmpty, type Row } from './table/rows';
import { AXLE_COLUMNS, vehicleFromSheet } from './vehicles/axle-table';

export { CellFault };

const AMERICAN = { mark: '.' } as const;
const LONGEST_PASTE = 20_000;
const COLUMNS = Object.values(AXLE_COLUMNS);

/** `21,500`, or a weight with its own unit such as `21.5 kip`, in kip. */
export function parsePounds(text: string): number | CellFault {
  return parseQuantity(text, 'weight', POUND, AMERICAN);
}

/** `4.5`, `4'6"`, `4 ft 6 in`, `54"` or `1.37 m`, in ft. */
export function parseFeet(text: string): number | CellFault {
  return parseQuantity(text, 'length', FOOT, AMERICAN);
}

/** A number without a unit, such as `1,250.5`. */
export function parseDecimal(text: string): number | CellFault {
  return parseNumber(text, AMERICAN);
}

/** Lines typed by hand have spaces between their values, and may have them inside `4' 6"` too. */
function tabbed(text: string): string {
  return text.replace(/^ +| +$/gm, '').replace(/(?<!'|’|ft|feet| ) +(?=[\d.])(?!\d+\/)/gi, '\t');
}

async function rowsOf(text: string, delimiter: string, report: Report): Promise<Row[]> {
  let rows: Row[] = [];
  for await (const batch of csvRows([text], delimiter, report)) rows = rows.concat(batch);
  return rows.filter(({ cells }) => !cells.every(isEmpty));
}

async function rowsUnderHeader(text: string, report: Report): Promise<Row[]> {
  const headed = await rowsOf(text, findDelimiter(text, COLUMNS), report);
  if (findHeader(headed.slice(0, 20), COLUMNS) >= 0) {
    // The form asks for pounds and feet, so a pasted header need not say so.
    const withUnit = (cell: string): string =>
      cell.replace(/^\s*weight\s*$/i, 'Weight (lb)').replace(/^\s*spacing\s*$/i, 'Spacing (ft)');
    return headed.map(({ number, cells }) => ({
      number,
      cells: cells.map((cell) => withUnit(String(cell))),
    }));
  }
  const delimiter =
    ['\t', ';'].find((one) => text.includes(one)) ?? (/,(?!\d{3}\b)/.test(text) ? ',' : undefined);
  const rows = await rowsOf(delimiter ? text : tabbed(text), delimiter ?? '\t', report);
  const numbered = rows.every(
    ({ cells }, i) => i > 0 || (String(cells[0]).trim() === '1' && cells.length > 1),
  );
  return [{ number: 0, cells: [...(numbered ? ['axle'] : []), 'Weight (lb)', 'Spacing (ft)'] }, ...rows];
}

/**
 * Axles pasted from a spreadsheet, one to a line: under a header as in a vehicle file, or else an optional
 * axle number, the weight in pounds and the spacing from the axle before in feet.
 */
export async function parsePastedAxles(pasted: string): Promise<readonly Axle[]> {
  const report = new Report('Pasted axles');
  if (pasted.length > LONGEST_PASTE)
    throw report.refusal({ message: 'This is too long. Paste only the rows of axles.' });
  const rows = await rowsUnderHeader(pasted.replace(/\r\n?/g, '\n'), report);
  return (await vehicleFromSheet({ batches: [rows] }, report.file, report)).axles;
}
