/** Only a workbook or JSON holds true numbers. Everything in a text file is text. */
export type Cell = string | number;

export interface Row {
  /** As a spreadsheet shows it, from 1. */
  number: number;
  cells: readonly Cell[];
  /** The last row of a text file that does not end with a line break. */
  unterminated?: boolean;
  /** The columns in which a workbook added up a formula such as `=42+56+42`. */
  sums?: number[];
}

/** Rows come in batches, as an await for each row would cost more than reading it. */
export type RowBatches = AsyncIterable<Row[]> | Iterable<Row[]>;

export interface Sheet {
  batches: RowBatches;
  /** A file with commas between its cells has decimal points, unless its numbers show otherwise. */
  commaSeparated?: boolean;
}

export function isEmpty(cell: Cell | undefined): boolean {
  return cell === undefined || cell === '' || (typeof cell === 'string' && cell.trim() === '');
}
