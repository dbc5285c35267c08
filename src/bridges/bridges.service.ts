import { Injectable, NotFoundException } from '@nestjs/common';
import { In, MoreThan } from 'typeorm';
import { Database } from '../database/database';
import { fetchPage, mapPage, type Page, type PageQuery } from '../http/paging';
import { type BridgeQuery, selectMatching } from './bridge-query';
import {
  BATCH_SIZE,
  idBatches,
  type LatestRow,
  latestVersions,
  selectLatest,
  storedOf,
  summaryOf,
} from './bridge-rows';
import type { BridgeChanges, BridgeInForce, BridgeSummary, Days, StoredBridge } from './bridge-types';
import { BridgeHead, BridgeVersion } from './bridge.entity';
import { applyRestrictions, restrictionsOn } from './in-force';
import { readRegister } from './register';

export interface PagesOptions {
  /** Without days, bridges come as stored, with no temporary restriction applied. */
  days?: Days;
  size?: number;
  /** Leaves out bridges known only from the inventory. */
  ratedOnly?: boolean;
}

/** Reads bridges. A retired bridge is absent from everything but `latest…`, `version` and `history`. */
@Injectable()
export class BridgesService {
  constructor(private readonly database: Database) {}

  async latest(id: string): Promise<StoredBridge> {
    const [stored] = (await this.database.read((manager) => latestVersions(manager, [id.trim()]))).values();
    if (!stored) throw new NotFoundException(`There is no bridge ${id.trim()}.`);
    return stored;
  }

  async get(id: string): Promise<StoredBridge> {
    const stored = await this.latest(id);
    if (stored.retired) throw new NotFoundException(`Bridge ${stored.bridge.id} was retired.`);
    return stored;
  }

  async find(id: string): Promise<StoredBridge | undefined> {
    return (await this.findMany([id.trim()])).get(id.trim());
  }

  latestOfMany(ids: readonly string[]): Promise<Map<string, StoredBridge>> {
    return this.database.read((manager) => latestVersions(manager, ids));
  }

  async findMany(ids: readonly string[]): Promise<Map<string, StoredBridge>> {
    const found = await this.latestOfMany(ids);
    for (const [id, { retired }] of found) if (retired) found.delete(id);
    return found;
  }

  async version(id: string, version: number): Promise<StoredBridge> {
    const latest = await this.latest(id);
    const bridgeId = latest.bridge.id;
    if (version === latest.version) return latest;
    if (!Number.isInteger(version) || version < 1 || version > latest.version) {
      throw new NotFoundException(`Bridge ${bridgeId} has no such version.`);
    }
    return storedOf(
      await this.database.read((manager) => manager.findOneByOrFail(BridgeVersion, { bridgeId, version })),
    );
  }

  /** Newest first. */
  async history(id: string, query: PageQuery): Promise<Page<StoredBridge>> {
    const { bridge, version } = await this.latest(id);
    const page = await this.database.read((manager) =>
      fetchPage(query, (window) =>
        manager.find(BridgeVersion, {
          where: { bridgeId: bridge.id },
          order: { version: 'DESC' },
          ...window,
        }),
      ),
    );
    return { ...mapPage(page, storedOf), total: version };
  }

  async search(query: BridgeQuery): Promise<Page<BridgeSummary>> {
    const page = await this.database.read((manager) =>
      fetchPage(
        query,
        ({ skip, take }) => selectMatching(manager, query).offset(skip).limit(take).getMany(),
        () => selectMatching(manager, query).getCount(),
      ),
    );
    return mapPage(page, summaryOf);
  }

  summaries(ids: readonly string[]): Promise<Map<string, BridgeSummary>> {
    return this.database.read(async (manager) => {
      const found = new Map<string, BridgeSummary>();
      for (const batch of idBatches(ids)) {
        for (const head of await manager.findBy(BridgeHead, { id: In(batch), retired: false }))
          found.set(head.id, summaryOf(head));
      }
      return found;
    });
  }

  count(): Promise<number> {
    return this.database.read((manager) => manager.countBy(BridgeHead, { retired: false }));
  }

  /** Each known bridge with every closure and restriction that touches any of the days. */
  async inForce(ids: readonly string[], days: Days): Promise<Map<string, BridgeInForce>> {
    const found = await this.findMany(ids);
    const restrictions = await this.database.read((manager) => restrictionsOn(manager, days));
    return new Map([...found].map(([id, stored]) => [id, applyRestrictions(stored, restrictions)]));
  }

  /** Every bridge in the order of its id, a batch at a time. */
  async *pages({ days, size = BATCH_SIZE, ratedOnly }: PagesOptions = {}): AsyncGenerator<BridgeInForce[]> {
    const restrictions = await this.database.read((manager) => restrictionsOn(manager, days));
    for await (const rows of this.rowPages(size, ratedOnly)) {
      yield rows.map((row) => applyRestrictions(storedOf(row), restrictions));
    }
  }

  /** The same bridges as lines of JSON, left for a worker thread to parse. */
  async *jsonPages(days: Days, size: number): AsyncGenerator<string> {
    const restrictions = await this.database.read((manager) => restrictionsOn(manager, days));
    const inForce = (row: LatestRow): string =>
      restrictions.has(row.bridgeId)
        ? JSON.stringify(applyRestrictions(storedOf(row), restrictions).bridge)
        : row.data;
    for await (const rows of this.rowPages(size)) yield rows.map(inForce).join('\n');
  }

  /** Rises with every change to a bridge or a restriction, on any server. Take it before reading. */
  async changeStamp(): Promise<number> {
    return (await this.database.read(readRegister)).stamp;
  }

  /** What a cache filled at `stamp` lacks. A bridge changed again meanwhile may come twice. */
  async *changedSince(stamp: number, days?: Days): AsyncGenerator<BridgeChanges> {
    const restrictions = await this.database.read((manager) => restrictionsOn(manager, days));
    for (let after = { stamp: stamp + 1, id: '' }; ;) {
      const rows = await this.database.read((manager) =>
        selectLatest(manager)
          .where('(head.stamp, head.id) > (:stamp, :id)', after)
          .orderBy('head.stamp')
          .addOrderBy('head.id')
          .limit(BATCH_SIZE)
          .getRawMany<LatestRow>(),
      );
      if (rows.length === 0) return;
      yield {
        changed: rows
          .filter((row) => !row.retired)
          .map((row) => applyRestrictions(storedOf(row), restrictions)),
        removed: rows.filter((row) => row.retired).map((row) => row.bridgeId),
      };
      const last = rows[rows.length - 1];
      after = { stamp: last.stamp, id: last.bridgeId };
    }
  }

  unchangedSince(stamp: number, ids: readonly string[]): Promise<boolean> {
    return this.database.read(async (manager) => {
      for (const batch of idBatches(ids)) {
        if (await manager.existsBy(BridgeHead, { id: In(batch), stamp: MoreThan(stamp) })) return false;
      }
      return true;
    });
  }

  private async *rowPages(size: number, ratedOnly = false): AsyncGenerator<LatestRow[]> {
    for (let after = ''; ;) {
      const rows = await this.database.read((manager) => {
        const query = selectLatest(manager).where('head.id > :after AND NOT head.retired', { after });
        if (ratedOnly) query.andWhere("head.basis <> 'inventory'");
        return query.orderBy('head.id').limit(size).getRawMany<LatestRow>();
      });
      if (rows.length === 0) return;
      yield rows;
      after = rows[rows.length - 1].bridgeId;
    }
  }
}
