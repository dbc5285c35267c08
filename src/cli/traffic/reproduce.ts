import {
  agrees,
  type ComparedValue,
  type PublishedTable,
} from '../../engine/calibration/published/comparison';
import { PUBLISHED_TABLES } from '../../engine/calibration/published/published-tables';
import { InputError } from '../../engine/input-error';
import { fixed, print, printJson, table } from '../output';

export interface ReproduceOptions {
  summary?: boolean;
  json?: boolean;
}

interface Reproduction extends Omit<PublishedTable, 'compare'> {
  values: (ComparedValue & { agrees: boolean })[];
  /** Leaving out known misprints. */
  largestDifference: number;
  outside: number;
  misprints: number;
}

/** A name is a table's key, or its study: `ghosn`. */
function chosenTables(names: readonly string[]): readonly PublishedTable[] {
  const matches = (name: string, { key }: PublishedTable): boolean =>
    key === name || key.split('-')[0] === name;
  const unknown = names.find((name) => !PUBLISHED_TABLES.some((one) => matches(name, one)));
  if (unknown !== undefined) {
    throw new InputError({
      message: `There is no table "${unknown}". The tables are ${PUBLISHED_TABLES.map(({ key }) => key).join(', ')}.`,
    });
  }
  return PUBLISHED_TABLES.filter((one) => names.length === 0 || names.some((name) => matches(name, one)));
}

function reproduce(published: PublishedTable): Reproduction {
  const { key, title, digits, note, unreproduced = 0 } = published;
  const values = published.compare().map((value) => ({ ...value, agrees: agrees(value) }));
  const held = values.filter(({ misprint }) => !misprint);
  return {
    ...{ key, title, digits, note, unreproduced, values },
    largestDifference: Math.max(0, ...held.map(({ ours, printed }) => Math.abs(ours - printed))),
    outside: held.filter((value) => !value.agrees).length,
    misprints: values.length - held.length,
  };
}

function printValues({ key, title, note, digits, values }: Reproduction): void {
  const rows = values.map(({ label, printed, ours, misprint, agrees: close }) => [
    ...[
      label,
      fixed(printed, digits),
      fixed(ours, digits),
      fixed(ours - printed, digits).replace(/^-(?=[0.]+$)/, ''),
    ],
    misprint ?? (close ? '' : 'OUTSIDE ITS TOLERANCE'),
  ]);
  print(
    `${title} [${key}]`,
    ...(note ? [note] : []),
    table(['', 'Printed', 'Ours', 'Difference', ''], rows),
    '',
  );
}

export function runReproduce(names: string[], { summary, json }: ReproduceOptions): void {
  const tables = chosenTables(names).map(reproduce);
  const outside = tables.reduce((total, one) => total + one.outside, 0);
  const asRecorded = tables.every((one) => one.outside === one.unreproduced);
  if (!asRecorded) process.exitCode = 1;
  if (json) return printJson({ agrees: outside === 0, asRecorded, tables });
  if (!summary) tables.forEach(printValues);
  const rows = tables.map((one) => [
    one.key,
    one.values.length,
    fixed(one.largestDifference, one.digits),
    one.outside,
    one.misprints,
  ]);
  print(table(['Table', 'Values', 'Largest difference', 'Outside tolerance', 'Known misprints'], rows), '');
  print(
    outside === 0
      ? 'Every value agrees, apart from the known misprints.'
      : `Outside their tolerance: ${outside}, ${asRecorded ? 'as' : 'which is not what'} docs/calibration.md records.`,
  );
}
