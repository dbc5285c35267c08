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

const LARGEST_BATCH = 1000;

interface Gathered {
  id: string;
  rows: Row[];
}

/** Gathers rows by bridge, and gives the bridges up in the order of their first rows as they are completed. */
class OpenBridges {
  private open: Gathered[] = [];
  private current?: Gathered;
  /** Only where rows are apart: a long-lived map would keep every row alive through a garbage collection. */
  private readonly resumable = new Map<string, Gathered>();
  private readonly seen = new Set<string>();

  constructor(private readonly lastRows?: LastRows) {}

  add(table: Table<BridgeColumn>, row: Row): void {
    const id = idOf(table, row, this.current?.id);
    if (id !== this.current?.id)
      this.current = id === undefined ? undefined : (this.resumable.get(id) ?? this.start(id));
    if (this.current && this.current.rows.push(row) > LIMITS.sections) {
      const message = `Bridge ${quoted(this.current.id)} has more than ${LIMITS.sections} sections, which is the limit.`;
      throw table.reader.report.refusal({ row: row.number, message });
    }
  }

  *takeCompleted(assembler: BridgeAssembler, atEnd: boolean): Generator<Bridge[]> {
    const firstOpen = atEnd ? -1 : this.open.findIndex((bridge) => !this.isComplete(bridge));
    if (firstOpen === 0) return;
    const completed = this.open;
    this.open = firstOpen < 0 ? [] : completed.splice(firstOpen);
    if (this.lastRows) for (const { id } of completed) this.resumable.delete(id);
    while (completed.length > 0)
      yield completed.splice(0, LARGEST_BATCH).map(({ id, rows }) => assembler.assemble(id, rows));
  }

  private start(id: string): Gathered {
    if (this.seen.has(id)) throw new ScatteredRows();
    this.seen.add(id);
    const bridge = { id, rows: [] };
    this.open.push(bridge);
    if (this.lastRows) this.resumable.set(id, bridge);
    return bridge;
  }

  private isComplete(bridge: Gathered): boolean {
    return this.lastRows
      ? this.lastRows.get(bridge.id) === bridge.rows.at(-1)?.number
      : bridge !== this.current;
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
    yield* open.takeCompleted(assembler, false);
  }
  if (assembler) yield* open.takeCompleted(assembler, true);
}
