import { HL93_LOAD } from '../analysis/live-load';
import { effectAt } from '../analysis/section-effects';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { RATIO_BIN } from './histogram';
import { mergeRejections, RejectionCounter, type Rejections } from './screening/rejections';
import { failedRule, type ScreeningLimits } from './screening/screening';
import { SimpleSpanEffects } from './simple-span-effects';
import { mergeSites, SiteCounter, type SiteTally } from './site-tally';
import { mergePools, PoolBuilder, type TruckPool } from './truck-pool';
import { SECONDS_PER_DAY, type WimRecord } from './wim-record';

const MOST_SITES = 200;

export interface Tally {
  read: number;
  rejections: Rejections;
  sites: SiteTally[];
  pool: TruckPool;
}

export interface DriftedDay {
  site: string;
  day: number;
  trucks: number;
  meanKip: number;
}

export interface TallyOptions {
  spans: readonly number[];
  limits: ScreeningLimits;
  /** Found by an earlier reading of the same records. */
  drifted?: readonly DriftedDay[];
}

export interface Series {
  span: number;
  effect: 'moment' | 'shear';
  hl93: number;
}

/** The effects that are tallied, in the order of a site's histograms. */
export function seriesOf(spans: readonly number[]): Series[] {
  return spans.flatMap((span): Series[] => [
    { span, effect: 'moment', hl93: effectAt({ spans: [span] }, 'positive-moment', span / 2, HL93_LOAD) },
    { span, effect: 'shear', hl93: effectAt({ spans: [span] }, 'shear', 0, HL93_LOAD) },
  ]);
}

function refuseTooManySites(count: number): void {
  if (count <= MOST_SITES) return;
  throw new InputError({ message: `The records name more than ${MOST_SITES} sites. Check the site column.` });
}

/** Screens records one at a time, and sends those that pass over each span. */
export class TrafficCounter {
  private read = 0;
  private readonly rejections = new RejectionCounter();
  private readonly sites = new Map<string, SiteCounter>();
  private site?: SiteCounter;
  private readonly pool = new PoolBuilder();
  private readonly effects: SimpleSpanEffects;
  private readonly binsPerUnit: Float64Array;

  constructor(private readonly options: TallyOptions) {
    this.effects = new SimpleSpanEffects(options.spans, LIMITS.axles);
    this.binsPerUnit = Float64Array.from(seriesOf(options.spans), ({ hl93 }) => 1 / (hl93 * RATIO_BIN));
  }

  addUnreadable(): void {
    this.read++;
    this.rejections.addUnreadable();
  }

  add(record: WimRecord): void {
    this.read++;
    const gross = record.gross();
    const rule = failedRule(record, gross, this.options.limits);
    if (rule) return this.rejections.add(rule, record, gross);
    const site = this.site?.name === record.site ? this.site : this.siteNamed(record.site);
    const day = Math.floor(record.seconds / SECONDS_PER_DAY);
    if (site.driftedDays?.has(day)) return this.rejections.add('drift', record, gross);
    this.effects.calculate(record);
    site.add(record, day, gross, this.effects.values);
    this.pool.add(record, gross);
  }

  tally(): Tally {
    const sites = [...this.sites.values()].map((site) => site.tally());
    return { read: this.read, rejections: this.rejections.rejections(), sites, pool: this.pool.pool() };
  }

  private siteNamed(name: string): SiteCounter {
    this.site = this.sites.get(name);
    if (this.site) return this.site;
    refuseTooManySites(this.sites.size + 1);
    const drifted = this.options.drifted?.filter(({ site }) => site === name).map(({ day }) => day);
    this.site = new SiteCounter(name, drifted?.length ? new Set(drifted) : undefined, this.binsPerUnit);
    this.sites.set(name, this.site);
    return this.site;
  }
}

export function mergeTallies(one: Tally, other: Tally): Tally {
  const sites = new Map(one.sites.map((site) => [site.name, site]));
  for (const site of other.sites) {
    const before = sites.get(site.name);
    sites.set(site.name, before ? mergeSites(before, site) : site);
  }
  refuseTooManySites(sites.size);
  return {
    read: one.read + other.read,
    rejections: mergeRejections(one.rejections, other.rejections),
    sites: [...sites.values()],
    pool: mergePools(one.pool, other.pool),
  };
}
