import { CellFault, quoted } from '../cells/cell-fault';
import { type DecimalMark, parseNumber, simpleDecimal } from '../cells/numbers';
import { parseQuantity } from '../cells/quantities';
import { plainText } from '../cells/text';
import { bareName } from '../cells/units';
import type { Report } from '../report';
import type { Field } from './header';
import type { Cell, Row } from './rows';

/** Reads typed values from rows. An empty cell is undefined; a bad one is reported, and is NaN. */
export class CellReader {
  private readonly markCode: number;

  constructor(
    private readonly mark: DecimalMark | undefined,
    readonly report: Report,
  ) {
    this.markCode = mark?.charCodeAt(0) ?? -1;
  }

  raw({ cells }: Row, { index }: Field): Cell {
    return index < 0 || index >= cells.length ? '' : cells[index];
  }

  fault(row: Row, field: Field, message: string): void {
    this.report.add({ row: row.number, column: field.header, message });
  }

  text(row: Row, field: Field): string | undefined {
    const cell = this.raw(row, field);
    return cell === '' ? undefined : plainText(String(cell)) || undefined;
  }

  /** Weights in kip and lengths in ft. Load effects stay in their column's unit. */
  number(row: Row, field: Field): number | undefined {
    const cell = this.raw(row, field);
    return cell === '' ? undefined : this.numberIn(cell, row, field, false);
  }

  /** Numbers joined by `+`, such as continuous spans. */
  numbers(row: Row, field: Field): number[] | undefined {
    const cell = this.raw(row, field);
    if (row.sums?.includes(field.index))
      this.fault(row, field, 'The workbook has added these up. Type them without the = in front.');
    if (typeof cell === 'number') return [this.numberIn(cell, row, field, false) ?? NaN];
    if (cell.trim() === '') return undefined;
    const parts = cell.split(/e\+/i.test(cell) ? /(?<!e)\+/i : '+');
    return parts.map((part) => {
      const value = this.numberIn(part, row, field, parts.length > 1);
      if (value === undefined) this.fault(row, field, `${quoted(cell)} needs a number on each side of a +.`);
      return value ?? NaN;
    });
  }

  /** One of `choices` in any case or spacing. Other text comes back as it is, for the engine to refuse. */
  choice<Choice extends string>(row: Row, field: Field, choices: readonly Choice[]): Choice | undefined {
    const cell = this.raw(row, field);
    if (cell === '') return undefined;
    const exact = choices.indexOf(cell as Choice);
    return exact >= 0 ? choices[exact] : choiceOf(String(cell), choices);
  }

  private numberIn(cell: Cell, row: Row, field: Field, eitherMark: boolean): number | undefined {
    const { kind, unit } = field;
    const measured = kind === 'weight' || kind === 'length';
    const large = kind === 'count' || unit?.large;
    const simple = typeof cell === 'number' ? cell : simpleDecimal(cell, large ? -1 : this.markCode);
    if (!Number.isNaN(simple)) {
      if (!measured) return simple;
      if (unit) return simple / unit.per;
    }
    const text = plainText(String(cell));
    if (text === '') return undefined;
    const style = {
      mark: this.mark ?? (eitherMark ? markInList(text, field) : undefined),
      large,
      eitherMark,
    };
    const value = measured ? parseQuantity(text, kind, unit, style) : parseNumber(text, style);
    if (!(value instanceof CellFault)) return value;
    this.fault(row, field, value.message);
    return NaN;
  }
}

/** A list is text even in a workbook, whose numbers then show no mark. No span is thousands of meters. */
function markInList(text: string, { unit }: Field): DecimalMark | undefined {
  if (!text.includes(',')) return '.';
  return unit && unit.per < 1 ? ',' : undefined;
}

export function choiceOf<Choice extends string>(
  text: string,
  choices: readonly Choice[],
): Choice | undefined {
  const bare = bareName(text);
  return (
    choices.find((choice) => bareName(choice) === bare) ?? ((text.trim() || undefined) as Choice | undefined)
  );
}
