import { SUPERLOAD_KIP } from '../../rating/rules/built-in-rules';
import { addCounts, BinCounter, WEIGHT_BIN_KIP } from '../histogram';
import type { ScreeningRule } from './screening';
import { type Truck, truckOf, type WimRecord } from '../wim-record';

const HEAVIEST_LISTED = 10;
/** A faulty scale can report any weight at all. Heavier ones share the last bin. */
const HEAVIEST_BINNED_KIP = 1000;

export interface RuleTotals {
  count: number;
  kip: number;
  heaviestKip: number;
  superloads: number;
}

export interface RejectedTruck extends Truck {
  rule: ScreeningRule;
  site: string;
  seconds: number | null;
  grossKip: number;
}

export interface Rejections {
  byRule: Partial<Record<ScreeningRule, RuleTotals>>;
  weights: number[];
  heaviest: RejectedTruck[];
}

export const NO_TOTALS: Readonly<RuleTotals> = { count: 0, kip: 0, heaviestKip: 0, superloads: 0 };

export function weightBin(gross: number): number {
  return Math.floor(Math.min(Math.max(gross, 0), HEAVIEST_BINNED_KIP) / WEIGHT_BIN_KIP);
}

function heaviestOf(trucks: RejectedTruck[]): RejectedTruck[] {
  return trucks.sort((a, b) => b.grossKip - a.grossKip).slice(0, HEAVIEST_LISTED);
}

/** Keeps the weights of what a screen throws out, since it can throw out real superloads. */
export class RejectionCounter {
  private readonly byRule: Rejections['byRule'] = {};
  private readonly weights = new BinCounter();
  private heaviest: RejectedTruck[] = [];

  addUnreadable(): void {
    (this.byRule.unreadable ??= { ...NO_TOTALS }).count++;
  }

  add(rule: ScreeningRule, record: WimRecord, grossKip: number): void {
    const totals = (this.byRule[rule] ??= { ...NO_TOTALS });
    totals.count++;
    totals.kip += grossKip;
    totals.heaviestKip = Math.max(totals.heaviestKip, grossKip);
    if (grossKip >= SUPERLOAD_KIP) totals.superloads++;
    this.weights.add(weightBin(grossKip));
    if (this.heaviest.length === HEAVIEST_LISTED && grossKip <= this.heaviest[HEAVIEST_LISTED - 1].grossKip)
      return;
    const seconds = Number.isNaN(record.seconds) ? null : record.seconds;
    this.heaviest = heaviestOf([
      ...this.heaviest,
      { rule, site: record.site, seconds, grossKip, ...truckOf(record) },
    ]);
  }

  rejections(): Rejections {
    return { byRule: this.byRule, weights: this.weights.counts(), heaviest: this.heaviest };
  }
}

export function mergeRejections(one: Rejections, other: Rejections): Rejections {
  const byRule = { ...one.byRule };
  for (const [rule, more] of Object.entries(other.byRule) as [ScreeningRule, RuleTotals][]) {
    const { count, kip, heaviestKip, superloads } = byRule[rule] ?? NO_TOTALS;
    byRule[rule] = {
      count: count + more.count,
      kip: kip + more.kip,
      heaviestKip: Math.max(heaviestKip, more.heaviestKip),
      superloads: superloads + more.superloads,
    };
  }
  return {
    byRule,
    weights: addCounts(one.weights, other.weights),
    heaviest: heaviestOf([...one.heaviest, ...other.heaviest]),
  };
}
