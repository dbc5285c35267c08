import type { InputProblem } from '../../engine/input-error';
import { CellFault, parseDecimal } from '../../formats/form-cells';

const PLAIN_NUMBER = /^-?\d+(\.\d+)?(e-?\d+)?$/;

/** Reads a form's numbers, and gathers the faults of those that cannot be read. */
export class NumberReader {
  readonly problems: InputProblem[] = [];

  /** Plain digits are read exactly, so that a value which was not touched does not change. */
  number(field: string, text: string, parse = parseDecimal): number | undefined {
    if (!text) return undefined;
    const value = PLAIN_NUMBER.test(text) ? Number(text) : parse(text);
    if (!(value instanceof CellFault)) return value;
    this.problems.push({ field, message: value.message });
    return undefined;
  }

  list(field: string, text: string, parse = parseDecimal): (number | undefined)[] | undefined {
    return text ? text.split('+').map((part) => this.number(field, part.trim(), parse)) : undefined;
  }
}
