import { CellFault, parseDecimal } from '../../formats/form-cells';
import type { RuleKind } from '../../rules/rule-types';
import { type FormValues, textOf } from '../pages/form';

const MOST_ROWS = 100;

type Typed = { [name: string]: string | boolean | Typed[] };

const NUMBERS = ['weight', 'spacing', 'adtt', 'factor', 'fromKipPerFt', 'fromGrossKip', 'underGrossKip'];

function texts(values: FormValues, prefix: string, names: string[]): Typed {
  return Object.fromEntries(names.map((name) => [name, textOf(values, prefix + name)]));
}

/** The rows that hold anything, so that emptying a row removes it. */
function rows(name: string, read: (prefix: string) => Typed): Typed[] {
  const isFilled = (value: Typed[string]): boolean => typeof value !== 'boolean' && value.length > 0;
  return Array.from({ length: MOST_ROWS }, (_, i) => read(`${name}.${i}.`)).filter((row) =>
    Object.values(row).some(isFilled),
  );
}

function curve(values: FormValues, prefix: string): Typed[] {
  return rows(`${prefix}byAdtt`, (row) => texts(values, row, ['adtt', 'factor']));
}

const READERS: Record<RuleKind, (values: FormValues) => Typed> = {
  'legal-truck': (values) => ({
    ...texts(values, '', ['name', 'truckClass', 'loadFactor', 'oneLaneLoadFactor']),
    axles: rows('axles', (row) => texts(values, row, ['weight', 'spacing'])),
  }),
  'permit-category': (values) => ({
    ...texts(values, '', ['key', 'name', 'trips', 'loadFactor', 'escortedLoadFactor']),
    ...texts(values, '', ['distribution', 'oneLaneDistribution', 'fromGrossKip', 'underGrossKip']),
    divisible: textOf(values, 'divisible') === 'true',
  }),
  'load-factor': (values) => {
    const bands = rows('bands', (row) => ({
      ...texts(values, row, ['fromKipPerFt']),
      inclusive: textOf(values, `${row}inclusive`) === 'true',
      byAdtt: curve(values, row),
    }));
    return {
      ...texts(values, '', ['key', 'name']),
      byAdtt: curve(values, ''),
      ...(bands.length > 0 && { bands }),
    };
  },
};

/** What is not a number stays text, for the service to refuse at its field. */
function withNumbers(name: string, value: unknown): unknown {
  const number =
    NUMBERS.includes(name) && typeof value === 'string' && value !== '' ? parseDecimal(value) : value;
  return number instanceof CellFault ? value : number;
}

export interface RuleForm {
  /** To show again: as typed, without the empty rows. */
  values: object;
  request: object;
}

export function readRuleForm(kind: RuleKind, body: FormValues, retire: boolean): RuleForm {
  const typed = READERS[kind](body);
  const details = texts(body, '', ['effectiveFrom', 'reason']);
  const version = Number(textOf(body, 'version'));
  const change = retire
    ? { key: typed.key ?? typed.name, retire }
    : { definition: JSON.parse(JSON.stringify(typed), withNumbers) as object };
  return {
    values: { ...typed, ...details, version },
    request: { ...details, changes: [{ kind, version, ...change }] },
  };
}
