import { createHash } from 'node:crypto';
import type { Section, Unit } from '../../engine/bridge';
import type { WrittenCell } from '../write-csv';
import type { BridgeColumn } from './bridge-columns';

export type RowCells = Partial<Record<BridgeColumn, WrittenCell>>;

const DIGITS_KEPT = 9;

function joined(values: readonly number[] | undefined): WrittenCell {
  return values?.length === 1 ? values[0] : values?.join('+');
}

export function sectionCells({ spans, stiffness, name }: Unit, { service, ...section }: Section): RowCells {
  return { ...section, ...service, unit: name, spans: joined(spans), stiffness: joined(stiffness) };
}

/** Changes when a section is edited or moved, but not when a spreadsheet rounds the last digits. */
export function fingerprintOf(units: readonly Unit[]): string {
  const rows = units.map((unit) =>
    unit.sections.map((section) =>
      Object.entries(sectionCells(unit, section))
        .filter(([key, cell]) => cell !== undefined && key !== 'unit')
        .map(([key, cell]) => `${key} ${typeof cell === 'number' ? cell.toPrecision(DIGITS_KEPT) : cell}`)
        .sort(),
    ),
  );
  return createHash('sha256').update(JSON.stringify(rows)).digest('hex').slice(0, 16);
}
