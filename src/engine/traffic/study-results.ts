import type { SiteModel } from '../reliability/site-model';
import type { Estimate, MissouriProjection } from './methods/missouri';
import type { HeavyTrucks, LanePair } from './methods/moses';
import type { FittedSite, SitesMaximum } from './methods/new-york';
import type { SideBySideChance } from './side-by-side';
import type { Interval } from './statistics';
import type { StudyOptions } from './study-options';
import type { PaperPoint } from './tail-fit';
import type { Series } from './tally';

// Every load here is a maximum effect over the static HL-93 effect of one lane.

export interface Loadings<T> extends LanePair<T> {
  besidePermit: T;
}

export interface ParkValue {
  value: number;
  interval: Interval;
}

export interface SiteResult extends FittedSite {
  kept: number;
  days: number;
  sideBySideUsed: SideBySideChance;
  heavyTrucks: HeavyTrucks;
  /** Each follows the study's series. */
  newYork: Loadings<Estimate>[];
  park: { period: ParkValue; designLife: ParkValue }[];
  /** The height on probability paper that one truck in 75 years reaches. */
  designLifeDeviate: number;
  /** Midspan moments, for each of the study's spans. */
  probabilityPlots: PaperPoint[][];
}

export type NewYorkProjection = Series & Loadings<Estimate & SitesMaximum>;

/** The methods side by side for one span's midspan moment over the study's period, averaged over the sites. */
export interface MethodComparison {
  span: number;
  newYork: LanePair<Estimate>;
  missouri: LanePair<Estimate> | null;
  park: ParkValue;
  moses: LanePair;
  /** C-06-13's own five-year values for New York State. */
  published: LanePair;
}

export interface Projections extends LanePair<Estimate & SitesMaximum> {
  options: StudyOptions;
  /** The span of `oneLane` and `twoLanes`, which are New York's midspan moments. */
  span: number;
  series: Series[];
  comparison: MethodComparison[];
  newYork: NewYorkProjection[];
  missouri: MissouriProjection[];
  /** Why `missouri` is empty, if it is. */
  missouriUnavailable?: string;
  sites: SiteResult[];
  siteModel: SiteModel;
  warnings: string[];
}
