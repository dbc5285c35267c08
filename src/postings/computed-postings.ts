import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { type EntityManager, In, type SelectQueryBuilder } from 'typeorm';
import { type LatestRow, selectLatest, storedOf } from '../bridges/bridge-rows';
import type { Signs, StoredBridge } from '../bridges/bridge-types';
import type { BridgeHead } from '../bridges/bridge.entity';
import { BridgesService } from '../bridges/bridges.service';
import { Database } from '../database/database';
import { insertRows } from '../database/insert-rows';
import { legalLoadsOf } from '../engine/rating/legal-loads';
import type { RulesInForce } from '../rules/rule-types';
import { RulesService } from '../rules/rules.service';
import { computePosting } from './compute-posting';
import { ComputedPosting, PostingOrder } from './posting.entity';

const BATCH_SIZE = 200;
const LONGEST_TURN_MS = 8;
const CHECK_EVERY_MS = 60_000;

function selectStale(manager: EntityManager, rulesStamp: string): SelectQueryBuilder<BridgeHead> {
  const isCurrent = manager
    .createQueryBuilder(ComputedPosting, 'computed')
    .select('1')
    .where(
      'computed.bridgeId = head.id AND computed.bridgeVersion = head.version AND computed.rulesStamp = :rulesStamp',
    );
  return selectLatest(manager).where(
    `NOT head.retired AND head.basis <> 'inventory' AND NOT EXISTS (${isCurrent.getQuery()})`,
    { rulesStamp },
  );
}

/** Keeps the stored postings level with the bridges and the rules, whichever server changed them. */
@Injectable()
export class ComputedPostings implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly log = new Logger(ComputedPostings.name);
  private timer?: NodeJS.Timeout;
  private running?: Promise<void>;
  private levelWith = '';
  private stopped = false;

  constructor(
    private readonly database: Database,
    private readonly bridges: BridgesService,
    private readonly rules: RulesService,
  ) {}

  onApplicationBootstrap(): void {
    this.timer = setInterval(() => void this.refresh(), CHECK_EVERY_MS).unref();
  }

  async onModuleDestroy(): Promise<void> {
    this.stopped = true;
    clearInterval(this.timer);
    await this.running;
  }

  /** Waits a while for the refresh, which goes on afterward. Returns how many bridges it has still to rate. */
  async catchUp(patienceMs: number): Promise<number> {
    const { rules, state } = await this.standing();
    if (state === this.levelWith) return 0;
    await Promise.race([this.refresh(), sleep(patienceMs, undefined, { ref: false })]);
    if (state === this.levelWith) return 0;
    return this.database.read((manager) => selectStale(manager, rules.stamp).getCount());
  }

  private async standing(): Promise<{ rules: RulesInForce; state: string }> {
    const rules = await this.rules.inForce();
    return { rules, state: `${rules.stamp} ${await this.bridges.changeStamp()}` };
  }

  private refresh(): Promise<void> {
    return (this.running ??= this.rateUntilLevel()
      .catch((error: unknown) => this.log.error(error))
      .finally(() => (this.running = undefined)));
  }

  private async rateUntilLevel(): Promise<void> {
    while (!this.stopped) {
      const { rules, state } = await this.standing();
      if (state === this.levelWith) return;
      let after: string | undefined = '';
      while (after !== undefined && !this.stopped) after = await this.rateBatch(rules, after);
      if (after === undefined) this.levelWith = state;
    }
  }

  /** Returns the last id that it rated. */
  private async rateBatch(rules: RulesInForce, after: string): Promise<string | undefined> {
    const rows = await this.database.read((manager) =>
      selectStale(manager, rules.stamp)
        .andWhere('head.id > :after', { after })
        .orderBy('head.id')
        .limit(BATCH_SIZE)
        .getRawMany<LatestRow>(),
    );
    if (rows.length === 0) return undefined;
    const batch = rows.map(storedOf);
    const seen = await this.seenByOrders(batch);
    const legalLoads = legalLoadsOf(rules.rules);
    const postings: ComputedPosting[] = [];
    let turnStarted = performance.now();
    for (const stored of batch) {
      postings.push(computePosting(stored, { ...rules, legalLoads }, seen.get(stored.bridge.id)));
      if (performance.now() - turnStarted < LONGEST_TURN_MS) continue;
      await nextTurn();
      turnStarted = performance.now();
    }
    await this.database.write((manager) => insertRows(manager, ComputedPosting, postings, { replace: true }));
    await nextTurn();
    return rows[rows.length - 1].bridgeId;
  }

  private async seenByOrders(batch: readonly StoredBridge[]): Promise<Map<string, Signs | null>> {
    const numbers = batch.flatMap(({ order, bridge }) =>
      order?.status === bridge.status ? [order.number] : [],
    );
    if (numbers.length === 0) return new Map();
    const orders = await this.database.read((manager) =>
      manager.findBy(PostingOrder, { number: In(numbers) }),
    );
    return new Map(orders.map(({ bridgeId, computed }) => [bridgeId, computed]));
  }
}
