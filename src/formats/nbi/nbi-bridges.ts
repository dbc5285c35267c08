import type { Bridge } from '../../engine/bridge';
import { textOf } from '../decode-text';
import { FILE_LIMITS } from '../file-limits';
import type { Report } from '../report';
import type { Source } from '../source';
import type { NbiLayout } from './items';
import { bridgeOfRecord } from './nbi-record';

async function* linesOf(source: Source, report: Report): AsyncGenerator<string[]> {
  let rest = '';
  for await (const piece of textOf(source, report)) {
    const lines = (rest + piece).split('\n');
    rest = lines.pop() ?? '';
    if (rest.length > FILE_LIMITS.rowCharacters)
      throw report.refusal({ message: 'A row is longer than a million characters.' });
    yield lines;
  }
  yield [rest];
}

/** Every record becomes a bridge, or is listed in the report with its reason. Rows are the file's lines. */
export async function* nbiBridges(
  source: Source,
  layout: NbiLayout,
  report: Report,
): AsyncGenerator<Bridge[]> {
  const rowOf = new Map<string, number>();
  let row = 0;
  let unplaced = 0;
  const bridgeOn = (line: string): Bridge | string => {
    const values = layout.split(line);
    const bridge = typeof values === 'string' ? values : bridgeOfRecord(values, layout.impliedTenths);
    if (typeof bridge === 'string') return bridge;
    const earlier = rowOf.get(bridge.id);
    if (earlier) return `Structure ${bridge.id} is in row ${earlier} already.`;
    rowOf.set(bridge.id, row);
    if (!bridge.location) unplaced++;
    return bridge;
  };
  for await (const lines of linesOf(source, report)) {
    const bridges: Bridge[] = [];
    for (const line of lines) {
      if (++row <= layout.headerLines || /^[\s,;|]*$/.test(line)) continue;
      const bridge = bridgeOn(line);
      if (typeof bridge !== 'string') bridges.push(bridge);
      else if (report.skipped.push({ row, reason: bridge }) > FILE_LIMITS.skippedRows) {
        throw report.refusal({ row, message: `Too many rows are not bridges. The last: ${bridge}` });
      }
    }
    yield bridges;
  }
  if (unplaced > 0)
    report.warn(`Bridges with no usable coordinates, which the map cannot show: ${unplaced}.`);
}
