import { guardedText } from './cells/text';

export type WrittenCell = string | number | null | undefined;

/** Without it, Excel reads UTF-8 as Windows-1252. */
export const BYTE_ORDER_MARK = '\ufeff';

function csvCell(cell: WrittenCell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = guardedText(cell);
  // Semicolons and tabs too: a spreadsheet that splits on them would start a new cell, and so a formula.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line of CSV, in which no text can run as a formula. */
export function csvLine(cells: readonly WrittenCell[]): string {
  return `${cells.map(csvCell).join(',')}\r\n`;
}
