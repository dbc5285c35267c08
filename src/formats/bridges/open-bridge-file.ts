import type { Bridge } from '../../engine/bridge';
import { openingText } from '../decode-text';
import { delimitedLayout } from '../nbi/delimited';
import { fixedWidthLayout } from '../nbi/fixed-width';
import { nbiBridges } from '../nbi/nbi-bridges';
import { looksLikeJson, readJson } from '../read-json';
import type { Report } from '../report';
import type { Source } from '../source';
import { sheetOfObjects } from '../table/json-rows';
import { textSheet, workbookSheet } from '../table/open-sheet';
import type { Sheet } from '../table/rows';
import { BRIDGE_COLUMNS } from './bridge-columns';
import { bridgeObjects, jsonBridges } from './json-bridges';

export type BridgeFormat = 'csv' | 'xlsx' | 'json' | 'nbi-delimited' | 'nbi-fixed-width';

/** A rating table, whose rows are yet to be gathered into bridges, or the bridges themselves. */
export type OpenedBridgeFile = { format: BridgeFormat } & (
  { sheet: Sheet } | { batches: AsyncIterable<Bridge[]> | Iterable<Bridge[]> }
);

/** Tells the format from the content, whatever the file is called. */
export async function openBridgeFile(source: Source, report: Report): Promise<OpenedBridgeFile> {
  const columns = Object.values(BRIDGE_COLUMNS);
  const sheet = await workbookSheet(source, columns, report);
  if (sheet) return { format: 'xlsx', sheet };
  const opening = await openingText(source, report);
  if (looksLikeJson(opening)) {
    const objects = bridgeObjects(await readJson(source, report), report);
    const areRows = objects.length > 0 && objects.every((object) => !('id' in object || 'units' in object));
    return areRows
      ? { format: 'json', sheet: sheetOfObjects(objects) }
      : { format: 'json', batches: [jsonBridges(objects, report)] };
  }
  const layout = delimitedLayout(opening, report) ?? fixedWidthLayout(opening);
  if (layout) return { format: layout.format, batches: nbiBridges(source, layout, report) };
  return { format: 'csv', sheet: textSheet(source, opening, columns, report) };
}
