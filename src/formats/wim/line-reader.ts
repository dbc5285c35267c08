import type { WimRecord } from '../../engine/traffic/wim-record';

export interface LineFault {
  column?: string;
  message: string;
}

/** Works on bytes, since making a string of each cell would cost more than the whole analysis. */
export interface LineReader {
  /** Fills `record` from one line. `skip` is a line that stands for no vehicle. */
  read(bytes: Buffer, start: number, end: number, record: WimRecord): LineFault | 'skip' | undefined;
}

export const [TAB, SPACE, QUOTE, HASH, MINUS, POINT, ZERO] = [...'\t "#-.0'].map((one) => one.charCodeAt(0));

/** A run of digits, which may be padded with spaces in front. NaN for anything else. */
export function digitsAt(bytes: Buffer, start: number, count: number): number {
  let value = 0;
  let at = start;
  while (at < start + count - 1 && bytes[at] === SPACE) at++;
  for (; at < start + count; at++) {
    const digit = bytes[at] - ZERO;
    if (!(digit >= 0 && digit <= 9)) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

const LONGEST_NAME = 60;

/** Decodes a cell that is nearly always the same as in the line before. */
export class RepeatedText {
  private bytes = Buffer.alloc(0);
  private text = '';

  read(bytes: Buffer, start: number, end: number): string {
    let same = end - start === this.bytes.length;
    for (let i = 0; same && i < this.bytes.length; i++) same = this.bytes[i] === bytes[start + i];
    if (same) return this.text;
    this.bytes = Buffer.from(bytes.subarray(start, end));
    this.text = this.bytes
      .toString()
      .replaceAll('""', '"')
      .replace(/\p{Cc}/gu, ' ')
      .trim()
      .slice(0, LONGEST_NAME);
    return this.text;
  }
}
