import type { StoredBridge } from '../../bridges/bridge-types';
import type { BridgesService } from '../../bridges/bridges.service';
import type { Page, PageQuery } from '../../http/paging';
import { changesBetween } from './bridge-changes';

export type HistoryEntry = StoredBridge & { changes: string[] };

export async function historyOf(
  bridges: BridgesService,
  id: string,
  query: PageQuery,
): Promise<Page<HistoryEntry>> {
  const page = await bridges.history(id, query);
  const oldest = page.items.at(-1)?.version ?? 1;
  const versions = oldest > 1 ? [...page.items, await bridges.version(id, oldest - 1)] : page.items;
  return {
    ...page,
    items: page.items.map((stored, i) => ({ ...stored, changes: changesBetween(versions[i + 1], stored) })),
  };
}
