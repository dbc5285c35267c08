import { CellFault, parseDecimal } from '../../../formats/form-cells';
import { type FormValues, textOf } from '../../pages/form';

/** Text that is no number is passed on as it is, for the request's own check to refuse. */
export function typedNumber(values: FormValues, name: string): number | string {
  const text = textOf(values, name);
  const value = text && parseDecimal(text);
  return value instanceof CellFault ? text : value;
}
