import { CellFault, quoted } from './cell-fault';

export type DecimalMark = '.' | ',';

export interface NumberStyle {
  /** Unknown where nothing in the file shows it. */
  mark?: DecimalMark;
  /** The values run to thousands and have no decimals to speak of, as pounds and traffic counts do. */
  large?: boolean;
  /** Takes a number that can be read only one way, whichever mark it uses. */
  eitherMark?: boolean;
}

const WRITTEN: Record<DecimalMark, RegExp> = {
  '.': /^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?:[ '’]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i,
  ',': /^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?:[ '’]\d{3})+)(?:,\d+)?|,\d+)(?:e[-+]?\d+)?$/i,
};
const MARK_NAMES = { '.': 'point', ',': 'comma' };

/** Typographic minus signs, spaces and wide digits, and an accountant's (12.5) for −12.5. */
function plain(text: string): string {
  return text
    .trim()
    .replace(/\s/g, ' ')
    .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^[−–]/, '-')
    .replace(/^\(([\d.,][\d., ]*)\)$/, '-$1');
}

function readWith(text: string, mark: DecimalMark): number | undefined {
  if (!WRITTEN[mark].test(text)) return undefined;
  return Number(mark === '.' ? text.replace(/[, '’]/g, '') : text.replace(/[. '’]/g, '').replace(',', '.'));
}

/** The decimal mark that a number proves, if it can be read only one way. */
export function markShownBy(text: string): DecimalMark | undefined {
  const written = plain(text);
  const [point, comma] = [WRITTEN['.'].test(written), WRITTEN[','].test(written)];
  if (point === comma) return undefined;
  return point ? '.' : ',';
}

/** `1,250` and `1.250` are each a thousand times larger under one convention than under the other. */
function chooseReading(text: string, point: number, comma: number, style: NumberStyle): number | CellFault {
  const [small, large] = point ** 2 < comma ** 2 ? [point, comma] : [comma, point];
  const byMark = style.mark && (style.mark === '.' ? point : comma);
  if (style.large ? byMark !== small : byMark !== undefined) return byMark ?? large;
  return new CellFault(`${quoted(text)} could be ${small} or ${large}. Write it as one of those.`);
}

export function parseNumber(text: string, style: NumberStyle): number | CellFault {
  const written = plain(text);
  const [point, comma] = [readWith(written, '.'), readWith(written, ',')];
  if (point !== undefined && comma !== undefined) {
    return point === comma ? point : chooseReading(text, point, comma, style);
  }
  const value = point ?? comma;
  if (value === undefined) return new CellFault(`${quoted(text)} is not a number.`);
  const shown = point === undefined ? ',' : '.';
  if (style.eitherMark || (style.mark ?? shown) === shown) return value;
  const expected = MARK_NAMES[shown === '.' ? ',' : '.'];
  return new CellFault(
    `${quoted(text)} is not written with a decimal ${expected}, as the other numbers are.`,
  );
}

const MOST_EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: MOST_EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/**
 * The fast path for nearly every cell: digits with at most one decimal mark, else NaN. Both terms of the
 * division are exact, so it rounds as `Number` does.
 */
export function simpleDecimal(text: string, markCode: number): number {
  let digits = 0;
  let markAt = -1;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48);
    else if (code === markCode && markAt < 0 && i > 0) markAt = i;
    else return NaN;
  }
  if (text.length === 0 || text.length > MOST_EXACT_DIGITS) return NaN;
  return markAt < 0 ? digits : digits / POWERS_OF_TEN[text.length - 1 - markAt];
}
