import type { Report } from '../report';
import { isEmpty, type Row } from './rows';

const COMMA_ADVICE = 'Put quotation marks around a value that holds a comma';

/** Tells data from the rows around it, and refuses a row whose cells may have slipped out of their columns. */
export class DataRows {
  private readonly first: number;
  private readonly width: number;
  private readonly usualLength: number;
  private sawShortRow = false;

  /** `lastRequired` is the place of the last column that cannot be empty. */
  constructor(
    private readonly header: Row,
    sample: readonly Row[],
    private readonly lastRequired: number,
    private readonly report: Report,
  ) {
    this.first = header.cells.findIndex((cell) => !isEmpty(cell));
    this.width = header.cells.findLastIndex((cell) => !isEmpty(cell)) + 1;
    // Some programs end every row but the header with a delimiter.
    const lengths = sample.map(({ cells }) => cells.length).filter((length) => length > 1);
    this.usualLength = Math.max(header.cells.length, lengths.sort((one, other) => one - other).at(0) ?? 0);
  }

  /** Passes over empty rows, `#` comments and a repeated header. */
  readonly isData = (row: Row): boolean => {
    const { cells } = row;
    const { first, width } = this;
    let last = cells.length - 1;
    while (last >= 0 && isEmpty(cells[last])) last--;
    if (last < 0 || (last === 0 && String(cells[0]).startsWith('#'))) return false;
    if (cells[first] === this.header.cells[first] && cells[width - 1] === this.header.cells[width - 1])
      return false;
    const message = this.faultOf(row, last);
    if (message) this.report.add({ row: row.number, message });
    this.sawShortRow ||= cells.length < width;
    return !message;
  };

  private faultOf({ cells, unterminated }: Row, last: number): string | undefined {
    if (last >= this.width) {
      return `The row has ${last + 1} cells and the header names ${this.width}. ${COMMA_ADVICE}, or give the last column a name.`;
    }
    if (cells.length > this.usualLength && last > this.lastRequired) {
      return `The row has ${cells.length} cells and the others have ${this.usualLength}. ${COMMA_ADVICE}.`;
    }
    if (unterminated && cells.length < this.width && !this.sawShortRow) {
      return 'The file ends in the middle of this row, so it may have been cut off. If it is whole, end it with a line break.';
    }
    return undefined;
  }
}
