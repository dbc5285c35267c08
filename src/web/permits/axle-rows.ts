import { checkVehicle } from '../../engine/check-vehicle';
import type { InputProblem } from '../../engine/input-error';
import { LIMITS } from '../../engine/limits';
import { pounds } from '../../engine/rating/phrases';
import type { Axle } from '../../engine/vehicle';
import { CellFault, parseDecimal, parseFeet, parsePounds } from '../../formats/form-cells';
import { type FormValues, textOf } from '../pages/form';

const CELLS = ['weight', 'spacing', 'gauge', 'tires', 'dualLaneGap'] as const;
type Cell = (typeof CELLS)[number];

/** One axle as it is typed: pounds, feet and inches. */
export type AxleRow = Record<Cell, string>;

function parseAxleWeight(text: string): number | CellFault {
  const kip = parsePounds(text);
  if (kip instanceof CellFault || (kip >= LIMITS.leastAxleKip && kip <= LIMITS.axleKip)) return kip;
  return new CellFault(`must be in pounds, from ${pounds(LIMITS.leastAxleKip)} to ${pounds(LIMITS.axleKip)}`);
}

const PARSERS: Record<Cell, (text: string) => number | CellFault> = {
  weight: parseAxleWeight,
  spacing: parseFeet,
  gauge: parseFeet,
  tires: parseDecimal,
  dualLaneGap: parseFeet,
};

const rowOf = (text: (cell: Cell) => string): AxleRow =>
  Object.fromEntries(CELLS.map((cell) => [cell, text(cell)])) as AxleRow;

export const BLANK_ROW = rowOf(() => '');

export const isFilled = (row: AxleRow): boolean => CELLS.some((cell) => row[cell] !== '');

export const hasWheelLayout = (row: AxleRow): boolean => Boolean(row.gauge || row.tires || row.dualLaneGap);

/** Every row that was sent, blank ones too. */
export function postedRows(values: FormValues): AxleRow[] {
  const indexes = Object.keys(values).flatMap((name) => /^vehicle\.axles\.(\d+)\./.exec(name)?.[1] ?? []);
  return [...new Set(indexes)]
    .sort((one, other) => Number(one) - Number(other))
    .map((index) => rowOf((cell) => textOf(values, `vehicle.axles.${index}.${cell}`)));
}

const exactly = (value: number): number => Number(value.toPrecision(12));

/** Feet and inches where that loses nothing, so that a copied vehicle is the same vehicle. */
function lengthText(feet: number | undefined): string {
  if (!feet) return '';
  const inches = exactly(feet * 12);
  return Number.isInteger(inches * 2) ? `${Math.floor(inches / 12)}'${inches % 12}"` : `${exactly(feet)} ft`;
}

export function rowOfAxle({ weight, spacing, gauge, tires, dualLaneGap }: Axle): AxleRow {
  return {
    weight: exactly(weight * 1000).toLocaleString('en-US', { maximumFractionDigits: 9 }),
    spacing: lengthText(spacing),
    gauge: lengthText(gauge),
    tires: String(tires ?? ''),
    dualLaneGap: lengthText(dualLaneGap),
  };
}

/** The axles in kip and ft. They may be used only if there are no problems. */
export function readAxles(rows: readonly AxleRow[]): { axles: Axle[]; problems: InputProblem[] } {
  const unread = new Map<string | undefined, string>();
  const axles = rows.map((row, i) => {
    const axle: Axle = { weight: NaN, spacing: i === 0 ? 0 : NaN };
    for (const cell of CELLS) {
      const value = row[cell] ? PARSERS[cell](row[cell]) : axle[cell];
      if (value instanceof CellFault) unread.set(`axles.${i}.${cell}`, value.message);
      else if (Number.isNaN(value)) unread.set(`axles.${i}.${cell}`, 'is required');
      else if (value !== undefined) axle[cell] = value;
    }
    return axle;
  });
  if (rows.length === 0)
    return { axles, problems: [{ field: 'vehicle.axles.0.weight', message: 'is required' }] };
  const problems = [
    ...[...unread].map(([field, message]) => ({ field, message })),
    ...checkVehicle({ name: 'Vehicle', axles }).filter(({ field }) => !unread.has(field)),
  ];
  return { axles, problems: problems.map(({ field, message }) => ({ field: `vehicle.${field}`, message })) };
}
