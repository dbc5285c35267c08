import type { Bridge } from '../../engine/bridge';
import { LIMITS } from '../../engine/limits';
import { quoted } from '../cells/cell-fault';
import { detached } from '../cells/text';
import { OMISSIBLE, type Report } from '../report';
import { isEmpty, type Row, type Sheet } from '../table/rows';
import { readTable, type Table } from '../table/table';
import { BRIDGE_COLUMNS, type BridgeColumn } from './bridge-columns';
import { BridgeAssembler } from './bridge-from-rows';
import { checkEffectUnits } from './section-row';

/** The rows of some bridge are not together, so the file must be read again knowing where each bridge ends. */
export class ScatteredRows extends Error {}

/** The last row of each bridge. */
export type LastRows = ReadonlyMap<string, number>;

const DAMAGED_ID = /^(\d([.,]\d+)?E\+\d+|#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!))$/i;

/** A row with none of the bridge's own cells goes on with the bridge above it, as under merged cells. */
function idOf(
  { reader, fields }: Table<BridgeColumn>,
  row: Row,
  above: string | undefined,
): string | undefined {
  const id = reader.text(row, fields.id);
  if (id === above && id !== undefined) return above;
  if (id !== undefined) {
    if (DAMAGED_ID.test(id)) {
      reader.fault(
        row,
        fields.id,
        `A spreadsheet has turned this id into ${quoted(id)}. Format the column as text and enter it again.`,
      );
    }
    return detached(id.normalize());
  }
  const own = [fields.name, fields.lanes, fields.adtt, fields.status];
  if (above !== undefined && own.every((field) => isEmpty(reader.raw(row, field)))) {
    reader.report.warn('Rows without a bridge id were read as part of the bridge above them.');
    return above;
  }
  reader.fault(row, fields.id, "The bridge's id is missing.");
  return undefined;
}

export async function findLastRows(sheet: Sheet, report: Report): Promise<LastRows> {
  const lastRows = new Map<string, number>();
  let id: string | undefined;
  for await (const table of readTable(sheet, BRIDGE_COLUMNS, report)) {
    for (const row of table.rows) {
      id = idOf(table, row, id);
      if (id !== undefined) lastRows.set(id, row.number);
    }
  }
  return lastRows;
}

/** Gathers rows by bridge, and gives the bridges up in the order of their first rows as they are completed. */
class OpenBridges {
  private readonly open = new Map<string, Row[]>();
  private readonly seen = new Set<string>();
  private current?: string;

  constructor(private readonly lastRows?: LastRows) {}

  add(table: Table<BridgeColumn>, row: Row): void {
    const id = (this.current = idOf(table, row, this.current));
    if (id === undefined) return;
    const rows = this.open.get(id);
    if (!rows) {
      if (this.seen.size === this.seen.add(id).size) throw new ScatteredRows();
      this.open.set(id, [row]);
    } else if (rows.push(row) > LIMITS.sections) {
      const message = `Bridge ${quoted(id)} has more than ${LIMITS.sections} sections, which is the limit.`;
      throw table.reader.report.refusal({ row: row.number, message });
    }
  }

  takeCompleted(assembler: BridgeAssembler, atEnd: boolean): Bridge[] {
    const bridges: Bridge[] = [];
    for (const [id, rows] of this.open) {
      const complete = this.lastRows
        ? this.lastRows.get(id) === rows[rows.length - 1].number
        : id !== this.current;
      if (!complete && !atEnd) break;
      bridges.push(assembler.assemble(id, rows));
      this.open.delete(id);
    }
    return bridges;
  }
}

/** The bridges of a rating table, in batches. Without `lastRows`, a bridge is taken to end where another starts. */
export async function* tableBridges(
  sheet: Sheet,
  report: Report,
  lastRows?: LastRows,
): AsyncGenerator<Bridge[]> {
  const open = new OpenBridges(lastRows);
  let assembler: BridgeAssembler | undefined;
  for await (const table of readTable(sheet, BRIDGE_COLUMNS, report)) {
    if (!assembler) {
      checkEffectUnits(table.fields, report);
      report.omitted = OMISSIBLE.filter((key) => table.fields[key].index < 0);
      assembler = new BridgeAssembler(table.reader, table.fields);
    }
    for (const row of table.rows) open.add(table, row);
    yield open.takeCompleted(assembler, false);
  }
  if (assembler) yield open.takeCompleted(assembler, true);
}
