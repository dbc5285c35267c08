import type { EntityManager, SelectQueryBuilder } from 'typeorm';
import { insertRows } from '../database/insert-rows';
import { basisOf, type Bridge } from '../engine/bridge';
import type { BridgeInForce, BridgeSummary, OrderInForce, Signs, StoredBridge } from './bridge-types';
import { BridgeHead, BridgeVersion } from './bridge.entity';
import { isExample } from './example-note';

export const BATCH_SIZE = 500;

export type NewVersion = Omit<StoredBridge, 'example'>;

/** Without case or accents, which the two databases would treat differently. */
export function searchable(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\p{Mark}\0]/gu, '')
    .toLowerCase();
}

/** An order's tons hold only while the bridge has the status that the order gave it. */
export function signsOf({ bridge: { status }, order }: Pick<BridgeInForce, 'bridge' | 'order'>): Signs {
  if (order?.status !== status) return { status, singleUnitTons: null, semiTrailerTons: null };
  const { number, ...signs } = order;
  return signs;
}

function headOf(stored: NewVersion, stamp: number): BridgeHead {
  const { bridge, version, retired } = stored;
  const { status, singleUnitTons, semiTrailerTons } = signsOf(stored);
  return {
    id: bridge.id,
    version,
    stamp,
    retired,
    example: isExample(bridge),
    name: bridge.name ?? null,
    searchText: searchable(`${bridge.id} ${bridge.name ?? ''}`),
    basis: basisOf(bridge),
    status,
    singleUnitTons,
    semiTrailerTons,
    spans: bridge.units.map(({ spans }) => spans.map((span) => Number(span.toFixed(2))).join('+')).join(', '),
    lanes: bridge.lanes,
    adtt: bridge.adtt,
  };
}

export function summaryOf({ stamp, retired, searchText, ...summary }: BridgeHead): BridgeSummary {
  return summary;
}

export function storedOf(row: BridgeVersion): StoredBridge {
  const bridge = JSON.parse(row.data) as Bridge;
  return {
    bridge,
    version: row.version,
    example: isExample(bridge),
    order: row.postingOrder === null ? null : (JSON.parse(row.postingOrder) as OrderInForce),
    retired: Boolean(row.retired),
    savedAt: row.savedAt,
    savedBy: row.savedBy,
    reason: row.reason,
  };
}

export async function appendVersions(
  manager: EntityManager,
  versions: readonly NewVersion[],
  stamp: number,
): Promise<void> {
  const rows = versions.map(({ bridge, order, ...rest }) => ({
    ...rest,
    bridgeId: bridge.id,
    postingOrder: order && JSON.stringify(order),
    data: JSON.stringify(bridge),
  }));
  await insertRows(manager, BridgeVersion, rows);
  await insertRows(
    manager,
    BridgeHead,
    versions.map((version) => headOf(version, stamp)),
    { replace: true },
  );
}

export type LatestRow = BridgeVersion & { stamp: number };

const VERSION_COLUMNS = ['version', 'retired', 'savedAt', 'savedBy', 'reason', 'postingOrder', 'data'];

/** Each bridge (`head`) with its latest version, retired ones too. Its raw rows are `LatestRow`s. */
export function selectLatest(manager: EntityManager): SelectQueryBuilder<BridgeHead> {
  const query = manager
    .createQueryBuilder(BridgeHead, 'head')
    .innerJoin(BridgeVersion, 'latest', 'latest.bridgeId = head.id AND latest.version = head.version')
    .select('head.stamp', 'stamp');
  for (const column of VERSION_COLUMNS) query.addSelect(`latest.${column}`, column);
  return query.addSelect('head.id', 'bridgeId');
}

/** Distinct ids in batches that fit one query. No stored id holds a null, and PostgreSQL refuses to look for one. */
export function* idBatches(ids: readonly string[]): Generator<string[]> {
  const distinct = [...new Set(ids)].filter((id) => !id.includes('\0'));
  for (let i = 0; i < distinct.length; i += BATCH_SIZE) yield distinct.slice(i, i + BATCH_SIZE);
}

export async function latestVersions(
  manager: EntityManager,
  ids: readonly string[],
): Promise<Map<string, StoredBridge>> {
  const found = new Map<string, StoredBridge>();
  for (const batch of idBatches(ids)) {
    const rows = await selectLatest(manager)
      .where('head.id IN (:...batch)', { batch })
      .getRawMany<LatestRow>();
    for (const row of rows) found.set(row.bridgeId, storedOf(row));
  }
  return found;
}
