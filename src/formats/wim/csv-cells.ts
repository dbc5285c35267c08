import { CellFault } from '../cells/cell-fault';
import { parseNumber } from '../cells/numbers';
import { POINT, QUOTE, ZERO } from './line-reader';

const COMMA = 44;
const MOST_EXACT_DIGITS = 15;
const NOTHING = /^(|na|n\/a|nan|null)$/i;

/** Steps through the cells of one line. */
export class CsvCells {
  bytes: Buffer = Buffer.alloc(0);
  /** The cell last read, without its quotes. */
  start = 0;
  end = 0;
  fault?: CellFault;
  private at = 0;
  private lineEnd = 0;
  private readonly otherMark: number;

  constructor(private readonly delimiter: number) {
    this.otherMark = delimiter === COMMA ? POINT : COMMA;
  }

  open(bytes: Buffer, start: number, end: number): void {
    this.bytes = bytes;
    this.at = start;
    this.lineEnd = end;
    this.fault = undefined;
  }

  get more(): boolean {
    return this.at < this.lineEnd;
  }

  next(): void {
    const { bytes, lineEnd, delimiter } = this;
    let at = (this.start = this.at);
    const quoted = bytes[at] === QUOTE;
    // A doubled quote closes the cell and opens it again, which comes to the same end.
    while (at < lineEnd && bytes[at] === QUOTE) {
      for (at++; at < lineEnd && bytes[at++] !== QUOTE;);
    }
    this.end = quoted ? at - 1 : at;
    while (at < lineEnd && bytes[at] !== delimiter) at++;
    if (quoted) this.start++;
    else this.end = at;
    this.at = at + 1;
  }

  text(): string {
    return this.bytes.toString('utf8', this.start, this.end).trim();
  }

  isEmpty(): boolean {
    return this.end <= this.start || NOTHING.test(this.text());
  }

  /** NaN for an empty cell, and for one that is not a number, which also sets `fault`. */
  nextNumber(): number {
    const { bytes, lineEnd, delimiter } = this;
    const start = this.at;
    let [digits, scale, at] = [0, 0, start];
    for (; at < lineEnd; at++) {
      const code = bytes[at];
      if (code >= ZERO && code <= ZERO + 9) {
        digits = digits * 10 + (code - ZERO);
        scale *= 10;
      } else if (code === delimiter) break;
      else if (scale === 0 && (code === POINT || code === this.otherMark)) scale = 1;
      else return this.unusualNumber();
    }
    if (at - start > MOST_EXACT_DIGITS || (at - start === 1 && scale === 1)) return this.unusualNumber();
    this.at = at + 1;
    return at === start ? NaN : digits / (scale || 1);
  }

  private unusualNumber(): number {
    this.next();
    if (this.isEmpty()) return NaN;
    const value = parseNumber(this.text(), { mark: '.', eitherMark: true });
    if (typeof value === 'number' && Math.abs(value) < 10 ** MOST_EXACT_DIGITS) return value;
    this.fault = value instanceof CellFault ? value : new CellFault('The number is too large.');
    return NaN;
  }
}
