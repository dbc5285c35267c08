import { CellFault, quoted } from './cell-fault';
import { type NumberStyle, parseNumber } from './numbers';
import { findUnit, INCH, type MeasureUnit } from './units';

const LONGEST_QUANTITY = 60;
const WITH_UNIT = /^(.*[\d.])\s*(\p{L}[\p{L} ]*)\.?$/u;
const FEET = String.raw`(?:([\d.,]+) ?(?:'|ft\.?|feet|foot))`;
const INCHES = String.raw`(?:([\d.,]+)|(?:(\d+)[ -])?(\d+)/(\d+))`;
const FEET_AND_INCHES = new RegExp(`^(?:${FEET}(?: ?- ?| )?)?(?:${INCHES} ?("|in\\.?|inch|inches)?)?$`, 'i');
const UNIT_EXAMPLES = { weight: '_kip, _lb, _kn or _kg', length: '_ft, _in or _m' };

function straightened(text: string): string {
  return text
    .replace(/[′’‘´`]/g, "'")
    .replace(/[″”“]|''/g, '"')
    .replace(/(\d)([¼½¾⅛⅜⅝⅞])/, '$1 $2')
    .normalize('NFKC')
    .replace('⁄', '/')
    .replace(/\s+/g, ' ');
}

/** `4'6"`, `4'-6 1/2"`, `4 ft 6 in` or `54"`, in feet. Undefined for any other form. */
function feetAndInches(text: string, style: NumberStyle): number | CellFault | undefined {
  const match = FEET_AND_INCHES.exec(straightened(text));
  if (!match) return undefined;
  const [, feetText, decimalInches, wholeInches, numerator, denominator, inchMark] = match as (
    string | undefined
  )[];
  if (feetText === undefined && inchMark === undefined) return undefined;
  const feet = parseNumber(feetText ?? '0', style);
  const whole = parseNumber(decimalInches ?? wholeInches ?? '0', style);
  if (feet instanceof CellFault) return feet;
  if (whole instanceof CellFault) return whole;
  const fraction = numerator === undefined ? 0 : Number(numerator) / Number(denominator);
  const inches = whole + fraction;
  if (!(fraction < 1) || (feet > 0 && inches > 0 && (inches >= INCH.per || !Number.isInteger(feet)))) {
    return new CellFault(`${quoted(text)} must be whole feet and fewer than 12 inches.`);
  }
  return feet + inches / INCH.per;
}

function inUnit(text: string, unit: MeasureUnit, style: NumberStyle): number | CellFault {
  const value = parseNumber(text, { ...style, large: unit.large });
  return value instanceof CellFault ? value : value / unit.per;
}

/** A weight in kip or a length in ft. A unit written in the cell outranks its column's. */
export function parseQuantity(
  cell: string,
  dimension: 'weight' | 'length',
  columnUnit: MeasureUnit | undefined,
  style: NumberStyle,
): number | CellFault {
  const text = cell.trim();
  if (text.length > LONGEST_QUANTITY) return new CellFault(`${quoted(text)} is not a number.`);
  // A spreadsheet leaves such cells as they were typed, whatever its own decimal mark.
  const typed = { ...style, eitherMark: true };
  const imperial = dimension === 'length' ? feetAndInches(text, typed) : undefined;
  if (imperial !== undefined) return imperial;
  const [, amount, unitName] = WITH_UNIT.exec(text) ?? [];
  if (unitName) {
    const unit = findUnit(dimension, unitName);
    return unit
      ? inUnit(amount, unit, typed)
      : new CellFault(`${quoted(text)} is not a ${dimension} in a known unit.`);
  }
  if (dimension === 'length' && /^\d+[- ]\d\d?$/.test(text)) {
    return new CellFault(`${quoted(text)} is not a length. Write feet and inches as 4'6".`);
  }
  if (columnUnit) return inUnit(text, columnUnit, style);
  return new CellFault(
    `${quoted(text)} has no unit. End the column's name with ${UNIT_EXAMPLES[dimension]}.`,
  );
}
