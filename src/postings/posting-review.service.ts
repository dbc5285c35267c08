import { Injectable } from '@nestjs/common';
import type { EntityManager, SelectQueryBuilder } from 'typeorm';
import type { BridgeSummary, OrderInForce, Signs } from '../bridges/bridge-types';
import { BridgeHead } from '../bridges/bridge.entity';
import { BridgesService } from '../bridges/bridges.service';
import { Database } from '../database/database';
import { fetchPage, type Page } from '../http/paging';
import { RulesService } from '../rules/rules.service';
import { ComputedPostings } from './computed-postings';
import { type Difference, differenceOf, signsFor } from './difference';
import { postedBetaOf, type PostingStanding, standingOf } from './plan-order';
import { PostingOrders } from './posting-orders.service';
import type { ReviewQuery } from './posting.dto';
import { ComputedPosting } from './posting.entity';

const PATIENCE_MS = 1500;

export interface ReviewItem
  extends Pick<BridgeSummary, 'id' | 'name' | 'version' | 'example'>, Omit<PostingStanding, 'governing'> {
  difference: Difference | null;
}

export interface ReviewList extends Page<ReviewItem> {
  counts: Partial<Record<Difference, number>>;
  /** Bridges that are still being rated after a change, and so are not yet in the list. */
  pending: number;
}

export interface BridgePosting extends PostingStanding {
  id: string;
  version: number;
  order: OrderInForce | null;
  difference: Difference | null;
  /** β at the weights of each sign. */
  inForceBeta: number | null;
  computedBeta: number | null;
}

function selectDiffering(manager: EntityManager, rulesStamp: string): SelectQueryBuilder<ComputedPosting> {
  return manager
    .createQueryBuilder(ComputedPosting, 'computed')
    .innerJoin(BridgeHead, 'head', 'head.id = computed.bridgeId AND head.version = computed.bridgeVersion')
    .where('computed.difference IS NOT NULL AND computed.rulesStamp = :rulesStamp', { rulesStamp });
}

function itemOf(row: ComputedPosting, bridge: BridgeSummary): ReviewItem {
  const { status, difference, ratingFactor, beta } = row;
  const computed: Signs | null =
    status && signsFor({ ...row, status, emergencyTons: row.emergencyTons ?? undefined });
  const { id, name, example } = bridge;
  return {
    id,
    name,
    version: row.bridgeVersion,
    example,
    difference,
    inForce: signsFor(bridge),
    computed,
    ratingFactor,
    beta,
  };
}

@Injectable()
export class PostingReview {
  constructor(
    private readonly database: Database,
    private readonly bridges: BridgesService,
    private readonly rules: RulesService,
    private readonly computed: ComputedPostings,
    private readonly orders: PostingOrders,
  ) {}

  /** The bridges whose computed posting is not the one in force, worst first. */
  async list({ difference, ...query }: ReviewQuery): Promise<ReviewList> {
    const pending = await this.computed.catchUp(PATIENCE_MS);
    const { stamp } = await this.rules.inForce();
    const page = await this.database.read((manager) => {
      const rows = selectDiffering(manager, stamp).orderBy('computed.rank').addOrderBy('computed.bridgeId');
      if (difference) rows.andWhere('computed.difference = :difference', { difference });
      return fetchPage(query, ({ skip, take }) => rows.offset(skip).limit(take).getMany());
    });
    const bridges = await this.bridges.summaries(page.items.map(({ bridgeId }) => bridgeId));
    const items = page.items.flatMap((row) => {
      const bridge = bridges.get(row.bridgeId);
      return bridge ? [itemOf(row, bridge)] : [];
    });
    const counts = await this.count(stamp);
    const total = difference
      ? (counts[difference] ?? 0)
      : Object.values(counts).reduce((sum, count) => sum + count, 0);
    return { ...page, items, total, counts, pending };
  }

  /** One bridge, rated now. */
  async of(id: string): Promise<BridgePosting> {
    const stored = await this.bridges.get(id);
    const { bridge, version, order } = stored;
    const standing = standingOf(stored, (await this.rules.inForce()).rules);
    const { inForce, computed } = standing;
    const seen = order?.status === bridge.status ? (await this.orders.get(order.number)).computed : null;
    return {
      id: bridge.id,
      version,
      order,
      ...standing,
      difference: standing.failure ? 'failed' : computed && differenceOf(computed, inForce, seen),
      inForceBeta: postedBetaOf(bridge, inForce),
      computedBeta: postedBetaOf(bridge, computed),
    };
  }

  private async count(rulesStamp: string): Promise<ReviewList['counts']> {
    const groups = await this.database.read((manager) =>
      selectDiffering(manager, rulesStamp)
        .select('computed.difference', 'difference')
        .addSelect('COUNT(*)', 'count')
        .groupBy('computed.difference')
        .getRawMany<{ difference: Difference; count: number | string }>(),
    );
    return Object.fromEntries(groups.map(({ difference, count }) => [difference, Number(count)]));
  }
}
