import { ArrivalCounter, type ArrivalCounts } from './arrivals';
import type { DayTotals } from './screening/drift';
import { addCounts, BinCounter } from './histogram';
import { weightBin } from './screening/rejections';
import type { WimRecord } from './wim-record';

/** What is kept of a site's trucks. Its size does not grow with their number. */
export interface SiteTally {
  name: string;
  kept: number;
  weights: number[];
  /** Histograms of effect over HL-93: moment then shear, for each span in turn. */
  effects: number[][];
  days: DayTotals[];
  arrivals: ArrivalCounts;
}

export class SiteCounter {
  private kept = 0;
  private readonly weights = new BinCounter();
  private readonly effects: BinCounter[];
  private readonly days = new Map<number, DayTotals>();
  private today: DayTotals = { day: NaN, trucks: 0, kip: 0 };
  private readonly arrivals = new ArrivalCounter();

  /** `binsPerUnit` turns each effect into its bin. */
  constructor(
    readonly name: string,
    readonly driftedDays: ReadonlySet<number> | undefined,
    private readonly binsPerUnit: Float64Array,
  ) {
    this.effects = Array.from(binsPerUnit, () => new BinCounter());
  }

  add(record: WimRecord, day: number, gross: number, effects: Float64Array): void {
    this.kept++;
    this.weights.add(weightBin(gross));
    for (let i = 0; i < effects.length; i++) this.effects[i].add((effects[i] * this.binsPerUnit[i]) | 0);
    if (Number.isNaN(day)) return;
    if (day !== this.today.day) {
      this.today = this.days.get(day) ?? { day, trucks: 0, kip: 0 };
      this.days.set(day, this.today);
    }
    this.today.trucks++;
    this.today.kip += gross;
    this.arrivals.add(record);
  }

  tally(): SiteTally {
    return {
      name: this.name,
      kept: this.kept,
      weights: this.weights.counts(),
      effects: this.effects.map((counter) => counter.counts()),
      days: [...this.days.values()],
      arrivals: this.arrivals.counts,
    };
  }
}

function mergeDays(all: readonly DayTotals[]): DayTotals[] {
  const days = new Map<number, DayTotals>();
  for (const { day, trucks, kip } of all) {
    const before = days.get(day);
    days.set(day, { day, trucks: trucks + (before?.trucks ?? 0), kip: kip + (before?.kip ?? 0) });
  }
  return [...days.values()].sort((a, b) => a.day - b.day);
}

export function mergeSites(one: SiteTally, other: SiteTally): SiteTally {
  const both = (key: keyof ArrivalCounts): number => one.arrivals[key] + other.arrivals[key];
  return {
    name: one.name,
    kept: one.kept + other.kept,
    weights: addCounts(one.weights, other.weights),
    effects: one.effects.map((counts, i) => addCounts(counts, other.effects[i])),
    days: mergeDays([...one.days, ...other.days]),
    arrivals: {
      timed: both('timed'),
      fine: both('fine'),
      outOfOrder: both('outOfOrder'),
      sideBySide: both('sideBySide'),
    },
  };
}
