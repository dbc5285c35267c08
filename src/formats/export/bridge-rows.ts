import type { Bridge } from '../../engine/bridge';
import { BRIDGE_COLUMNS, type BridgeColumn } from '../bridges/bridge-columns';
import { detailsCell } from '../bridges/details';
import { type RowCells, sectionCells } from '../bridges/section-cells';
import type { WrittenCell } from '../write-csv';

export const ALL_COLUMNS = Object.keys(BRIDGE_COLUMNS) as BridgeColumn[];

/** Units are told apart by name, and by a number where their names do not do that. */
function needsUnitKeys({ units }: Bridge): boolean {
  const names = units.map(({ name }) => name?.trim());
  return units.length > 1 && (names.includes(undefined) || new Set(names).size < units.length);
}

/** A row for each section, or one for a bridge that has none. Long cells go on the first row only. */
export function rowsOfBridge(bridge: Bridge, columns: readonly BridgeColumn[]): WrittenCell[][] {
  const { id, name, lanes, adtt, status, location } = bridge;
  const own: RowCells = {
    id,
    name,
    lanes,
    adtt,
    status,
    notGoverning: bridge.notGoverning.join('+'),
    ...location,
  };
  const keyed = needsUnitKeys(bridge);
  const rows = bridge.units.flatMap((unit, i) =>
    unit.sections.map((section): RowCells => ({
      ...sectionCells(unit, section),
      unitKey: keyed ? i + 1 : undefined,
    })),
  );
  rows[0] = { ...rows.at(0), note: bridge.note, details: detailsCell(bridge) };
  return rows.map((row) => columns.map((key) => own[key] ?? row[key]));
}
