import type { WimRecord } from '../../engine/traffic/wim-record';
import { digitsAt, type LineFault, type LineReader, RepeatedText, SPACE } from './line-reader';
import { clockSeconds } from './timestamps';
import { perUnit, type WimUnits } from './wim-units';

/** An FHWA Traffic Monitoring Guide weight record: the widths that differ between editions, and its units. */
export interface TmgLayout {
  format: 'tmg';
  yearDigits: number;
  grossDigits: number;
  weightDigits: number;
  spacingDigits: number;
  perKip: number;
  perFoot: number;
}

const W = 87;
const YEAR_AT = 11;
const LANE_AT = 10;
/** After the year: month, day, hour, class and three open columns. */
const YEAR_TO_GROSS = 11;

/** The 2013 and 2016 guides: pounds and tenths of a foot, or with SI units kilograms and tenths of a meter. */
function currentLayout({ units, weightUnit, lengthUnit }: WimUnits): TmgLayout {
  return {
    ...{ format: 'tmg', yearDigits: 4, grossDigits: 6, weightDigits: 5, spacingDigits: 4 },
    perKip: perUnit('weight', weightUnit ?? (units === 'si' ? 'kg' : 'lb')),
    perFoot: 10 * perUnit('length', lengthUnit ?? (units === 'si' ? 'm' : 'ft')),
  };
}

/** The 2001 guide: always tenths of a metric ton and of a meter. */
const METRIC_LAYOUT: TmgLayout = {
  ...{ format: 'tmg', yearDigits: 2, grossDigits: 4, weightDigits: 3, spacingDigits: 3 },
  perKip: 10 * perUnit('weight', 'tonne'),
  perFoot: 10 * perUnit('length', 'm'),
};

export function isTmgRecord(line: string): boolean {
  return /^W[\d ]\d[^,;\t|]{6}[\d ]{10}/.test(line);
}

/** Columns 12 to 15 of a 2001 record can pass for a year, so the edition is the one that reads more of the lines. */
export function tmgLayoutOf(lines: readonly string[], units: WimUnits, record: WimRecord): TmgLayout {
  const readable = (layout: TmgLayout): number => {
    const reader = new TmgReader(layout);
    return lines.filter(
      (line) => reader.read(Buffer.from(line, 'latin1'), 0, line.length, record) === undefined,
    ).length;
  };
  const current = currentLayout(units);
  return readable(METRIC_LAYOUT) > readable(current) ? METRIC_LAYOUT : current;
}

const fault = (at: number, message: string): LineFault => ({ column: String(at + 1), message });

function isBlank(bytes: Buffer, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] !== SPACE) return false;
  return true;
}

export class TmgReader implements LineReader {
  private readonly siteText = new RepeatedText();
  private code = '';
  private site = '';

  constructor(private readonly layout: TmgLayout) {}

  read(bytes: Buffer, start: number, end: number, record: WimRecord): LineFault | 'skip' | undefined {
    const { yearDigits, grossDigits, weightDigits, spacingDigits, perKip, perFoot } = this.layout;
    if (bytes[start] !== W) return fault(0, 'A weight record starts with W.');
    const month = start + YEAR_AT + yearDigits;
    const gross = month + YEAR_TO_GROSS;
    let at = gross + grossDigits + 2;
    if (end < month + 8) return fault(end - start, 'The record ends early.');
    // Such a record marks an hour without trucks, or one when the scale was not working.
    if (isBlank(bytes, month + 8, end)) return 'skip';
    const year = digitsAt(bytes, start + YEAR_AT, yearDigits);
    const fullYear = yearDigits === 4 ? year : year + (year < 70 ? 2000 : 1900);
    const two = (offset: number): number => digitsAt(bytes, month + offset, 2);
    record.seconds = clockSeconds(fullYear, two(0), two(2), two(4));
    if (Number.isNaN(record.seconds)) return fault(YEAR_AT, 'The date and hour are not valid.');
    const axles = at <= end ? digitsAt(bytes, at - 2, 2) : NaN;
    if (axles === 0) return 'skip';
    if (Number.isNaN(axles)) return fault(at - 2 - start, 'The number of axles is not a number.');
    if (at + axles * (weightDigits + spacingDigits) - spacingDigits > end) {
      return fault(end - start, `The record ends before its ${axles} axles do.`);
    }
    for (let axle = 0; axle < axles; axle++, at += weightDigits + spacingDigits) {
      record.weights[axle] = digitsAt(bytes, at, weightDigits) / perKip;
      record.spacings[axle] = axle === 0 ? 0 : digitsAt(bytes, at - spacingDigits, spacingDigits) / perFoot;
      if (Number.isNaN(record.spacings[axle]))
        return fault(at - spacingDigits - start, 'The spacing is not a number.');
      if (Number.isNaN(record.weights[axle])) return fault(at - start, 'The weight is not a number.');
    }
    record.axles = axles;
    record.statedGross = digitsAt(bytes, gross, grossDigits) / perKip;
    record.lane = digitsAt(bytes, start + LANE_AT, 1) || 0;
    record.site = this.siteOf(this.siteText.read(bytes, start, start + LANE_AT));
    return undefined;
  }

  private siteOf(code: string): string {
    if (code !== this.code)
      this.site = `${code.slice(1, 3).trim()}-${code.slice(3, 9).trim()}, direction ${code.slice(9)}`;
    this.code = code;
    return this.site;
  }
}
