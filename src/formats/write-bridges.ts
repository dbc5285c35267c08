import type { Bridge } from '../engine/bridge';
import { BRIDGE_COLUMNS, type BridgeColumn } from './bridges/bridge-columns';
import { ALL_COLUMNS, rowsOfBridge } from './export/bridge-rows';
import { TEMPLATE_BRIDGES, TEMPLATE_COLUMNS } from './export/template';
import { BYTE_ORDER_MARK, csvLine, type WrittenCell } from './write-csv';
import { workbookBytes } from './xlsx/write-workbook';

export const EXPORT_FORMATS = ['csv', 'xlsx'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

type Batches = AsyncIterable<readonly Bridge[]> | Iterable<readonly Bridge[]>;

async function* rowBatches(batches: Batches, keys: readonly BridgeColumn[]): AsyncGenerator<WrittenCell[][]> {
  for await (const bridges of batches) yield bridges.flatMap((bridge) => rowsOfBridge(bridge, keys));
}

/** A bridge file that reads back as the same bridges, in pieces. */
export async function* bridgeFileBytes(
  batches: Batches,
  format: ExportFormat,
  keys = ALL_COLUMNS,
): AsyncGenerator<Uint8Array> {
  const columns = keys.map((key) => BRIDGE_COLUMNS[key]);
  if (format === 'xlsx') {
    yield* workbookBytes(columns, rowBatches(batches, keys));
    return;
  }
  yield Buffer.from(BYTE_ORDER_MARK + csvLine(columns.map(({ header }) => header)));
  for await (const rows of rowBatches(batches, keys)) yield Buffer.from(rows.map(csvLine).join(''));
}

export function templateBytes(format: ExportFormat): AsyncGenerator<Uint8Array> {
  return bridgeFileBytes([TEMPLATE_BRIDGES], format, TEMPLATE_COLUMNS);
}
