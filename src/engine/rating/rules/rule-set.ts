import type { Vehicle } from '../../vehicle';

export interface AdttFactor {
  adtt: number;
  factor: number;
}

/** A live load factor γL: linear in ADTT between its points, and constant outside them. */
export interface LoadFactor {
  key: string;
  name: string;
  byAdtt: readonly AdttFactor[];
  /** Replace `byAdtt` for vehicles this heavy for their length. The last band that applies is used. */
  bands?: readonly { fromKipPerFt: number; inclusive: boolean; byAdtt: readonly AdttFactor[] }[];
}

/** `one-lane` keeps the 1.2 multiple presence factor, and `one-lane-alone` divides it out. */
export const DISTRIBUTIONS = ['multi-lane', 'one-lane', 'one-lane-alone'] as const;
export type Distribution = (typeof DISTRIBUTIONS)[number];

export const TRUCK_CLASSES = ['single-unit', 'semi-trailer', 'emergency'] as const;
export type TruckClass = (typeof TRUCK_CLASSES)[number];

export interface LegalTruck extends Vehicle {
  /** Which line of the posting sign it sets. */
  truckClass: TruckClass;
  /** Keys of its load factors on a bridge of several lanes, and of one. */
  loadFactor: string;
  oneLaneLoadFactor: string;
}

export interface PermitCategory {
  key: string;
  name: string;
  trips: 'annual' | 'single';
  /** A divisible load may run over its permitted weight. */
  divisible: boolean;
  /** Key of its load factor, and of the one for an escorted crossing at crawl speed if that differs. */
  loadFactor: string;
  escortedLoadFactor?: string;
  distribution: Distribution;
  oneLaneDistribution: Distribution;
  /** The gross weights that it is meant for: from the first, and under the second. Outside them is a warning. */
  fromGrossKip?: number;
  underGrossKip?: number;
}

export interface LegalWeightLimits {
  name: string;
  axleKip: number;
  tandemKip: number;
  grossKip: number;
  /** Under this gross weight, a group may carry 34 kip plus 1 a foot if that beats the bridge formula. */
  stateFormulaUnderKip?: number;
}

export interface RuleSet {
  key: string;
  name: string;
  legalTrucks: readonly LegalTruck[];
  permitCategories: readonly PermitCategory[];
  loadFactors: readonly LoadFactor[];
  /** Keys of the load factors for the lane-type legal loads of piers and long spans. */
  laneLoadFactor: string;
  oneLaneLaneLoadFactor: string;
  /** φc at condition ratings 1 to 7. */
  conditionFactors: readonly number[];
  /** The floor on φc·φs; 0 for none. */
  leastConditionSystemProduct: number;
  postingMethod: 'c-06-13' | 'mbe';
  legalWeight: LegalWeightLimits;
  /** A screened rating factor at or above this approves. Without it, a screened bridge goes to review. */
  screeningMargin?: number;
}
