import { checkVehicle } from '../../engine/check-vehicle';
import { LIMITS } from '../../engine/limits';
import type { Axle, Vehicle } from '../../engine/vehicle';
import type { Report } from '../report';
import { column } from '../table/columns';
import type { Row, Sheet } from '../table/rows';
import { readTable, type Table } from '../table/table';

export const AXLE_COLUMNS = {
  axle: column('axle', 'axle', 'text', 'optional'),
  weight: column('weight_kip', 'weight axleweight load axleload wt', 'weight', 'required'),
  spacing: column(
    'spacing_ft',
    'spacing axlespacing spacingfromprevious spacingfrompreviousaxle',
    'length',
    'required',
  ),
  gauge: column('gauge_ft', 'gauge gage axlegauge axlegage', 'length', 'guarded'),
  tires: column('tires', 'tires tyres numberoftires', 'number', 'guarded'),
  dualLaneGap: column('dual_lane_gap_ft', 'duallanegap', 'length', 'guarded'),
};

type AxleTable = Table<keyof typeof AXLE_COLUMNS>;

const TOTAL = /^(totals?|gross|gross weight|gvw|sum):?$/i;
const NO_SPACING = /^([-–—]+|n\/?a)$/i;

/** Numbered axles may come in any order, but a gap or a repeat means that one was lost or pasted twice. */
function inAxleOrder({ reader, fields }: AxleTable, rows: Row[]): Row[] {
  const numberOf = (row: Row): number =>
    Number(/^(?:axle)?[ #]*(\d+)(?:[.,]0*)?$/i.exec(reader.text(row, fields.axle) ?? '')?.[1]);
  if (rows.every((row) => Number.isNaN(numberOf(row)))) return rows;
  const sorted = rows.some((row) => Number.isNaN(numberOf(row)))
    ? rows
    : rows.toSorted((one, other) => numberOf(one) - numberOf(other));
  const wrong = sorted.findIndex((row, i) => numberOf(row) !== i + 1);
  if (wrong >= 0)
    reader.fault(
      sorted[wrong],
      fields.axle,
      `Axle ${wrong + 1} is expected here. Number the axles from 1, with no gap or repeat.`,
    );
  return sorted;
}

function axleOf({ reader, fields }: AxleTable, row: Row, isFirst: boolean): Axle {
  const dashed = isFirst && NO_SPACING.test(reader.text(row, fields.spacing) ?? '');
  const spacing = dashed ? 0 : (reader.number(row, fields.spacing) ?? (isFirst ? 0 : undefined));
  const axle = { weight: reader.number(row, fields.weight), spacing } as Axle;
  for (const key of ['gauge', 'tires', 'dualLaneGap'] as const) {
    const value = reader.number(row, fields[key]);
    if (value !== undefined) axle[key] = value;
  }
  return axle;
}

/** A total is not an axle, but it must agree with them. */
function checkTotal({ reader, fields }: AxleTable, row: Row, axles: readonly Axle[]): void {
  const total = reader.number(row, fields.weight);
  const sum = axles.reduce((kip, { weight }) => kip + weight, 0);
  if (total !== undefined && Math.abs(total - sum) > 0.005 * sum) {
    reader.fault(row, fields.weight, 'This total is not the sum of the axles above it.');
  }
}

async function wholeTable(sheet: Sheet, report: Report): Promise<AxleTable> {
  let whole: AxleTable | undefined;
  for await (const table of readTable(sheet, AXLE_COLUMNS, report)) {
    whole = { ...table, rows: [...(whole?.rows ?? []), ...table.rows] };
    const extra = whole.rows.at(LIMITS.axles + 1);
    if (extra)
      throw report.refusal({
        row: extra.number,
        message: `There are too many axles; the limit is ${LIMITS.axles}.`,
      });
  }
  if (!whole?.rows.length) throw report.refusal({ message: 'There are no axles.' });
  return whole;
}

export async function vehicleFromSheet(sheet: Sheet, name: string, report: Report): Promise<Vehicle> {
  const table = await wholeTable(sheet, report);
  const { reader, fields } = table;
  const total = table.rows.slice(-1).find((row) => TOTAL.test(reader.text(row, fields.axle) ?? ''));
  const rows = inAxleOrder(
    table,
    table.rows.filter((row) => row !== total),
  );
  const vehicle = { name, axles: rows.map((row, i) => axleOf(table, row, i === 0)) };
  if (total) checkTotal(table, total, vehicle.axles);
  for (const { field = '', message } of checkVehicle(vehicle)) {
    const [, index, key] = field.split('.');
    const place = key
      ? { row: rows[Number(index)].number, column: fields[key as keyof typeof fields].header }
      : { field };
    report.add({ ...place, message });
  }
  report.refuseIfFailed();
  return vehicle;
}
