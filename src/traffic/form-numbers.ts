import { InputError } from '../engine/input-error';
import { CellFault } from '../formats/cells/cell-fault';
import { parseDecimal } from '../formats/form-cells';
import { filledIn, type FormValues } from '../web/pages/form';

export function numberIn(field: string, text: string): number {
  const value = parseDecimal(text);
  if (value instanceof CellFault) throw new InputError({ field, message: value.message });
  return value;
}

/** The named fields of a form that are filled in, as numbers. */
export function numbersIn(values: FormValues | undefined, names: readonly string[]): Record<string, number> {
  return Object.fromEntries(
    Object.entries(filledIn(values, names)).map(([name, text]) => [name, numberIn(name, text)]),
  );
}
