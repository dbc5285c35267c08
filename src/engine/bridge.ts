import type { CrossSection } from './analysis/cross-section';
import type { Drawing } from './capacity/drawing';
import type { InventoryRecord } from './rating/inventory/inventory-record';
import type { SiteModel } from './reliability/site-model';

export const EFFECTS = ['positive-moment', 'negative-moment', 'shear'] as const;
export type Effect = (typeof EFFECTS)[number];

export const MATERIALS = ['steel', 'prestressed-concrete', 'reinforced-concrete'] as const;
export type Material = (typeof MATERIALS)[number];

export const BRIDGE_STATUSES = ['open', 'posted', 'closed'] as const;
export type BridgeStatus = (typeof BRIDGE_STATUSES)[number];

export const SERVICE_LIMIT_STATES = ['service-ii', 'service-iii'] as const;
export type ServiceLimitState = (typeof SERVICE_LIMIT_STATES)[number];

/** A stress limit, as the moment left for live load once the dead loads have taken their share. */
export interface ServiceCapacity {
  limitState: ServiceLimitState;
  liveLoadCapacity: number;
}

/** A rated section of one girder, or of a foot of slab. Kip, ft and kip-ft. */
export interface Section {
  effect: Effect;
  /** Distance from the unit's first support. */
  at: number;
  material: Material;
  resistance: number;
  phi: number;
  /** Dead load effects: factory-made, cast in place, wearing surface. A negative one relieves. */
  dc1: number;
  dc2: number;
  dw: number;
  /** New York scale, 1 to 7. */
  conditionRating: number;
  systemFactor: number;
  /** Includes the 1.2 multiple presence factor. Computed from `girderSpacing` when absent. */
  dfOneLane?: number;
  dfMultiLane?: number;
  girderSpacing?: number;
  /** L in the posting equation. */
  effectiveSpan?: number;
  service?: ServiceCapacity;
}

/** A beam over its supports. Stiffness is relative, one value for each span, and constant when absent. */
export interface Beam {
  spans: readonly number[];
  stiffness?: readonly number[];
}

/** One simple span, or one run of continuous spans. */
export interface Unit extends Beam {
  name?: string;
  sections: readonly Section[];
}

/** A temporary weight limit. */
export interface Restriction {
  maxGrossTons: number;
  reason: string;
}

/** Distribution factors from a refined analysis that an engineer adopted. */
export interface Refinement {
  reference: string;
  method: 'plate' | 'grillage';
  /** `bridge` holds for standard-gauge trucks; `permit` holds for the one vehicle being decided. */
  scope: 'bridge' | 'permit';
  adoptedBy: string;
  /** By index into the bridge's units and that unit's sections. `oneLane` includes the 1.2. */
  factors: readonly { unit: number; section: number; oneLane: number; multiLane: number }[];
  /** Where the truck must drive for a `permit` refinement to hold, in a driver's words. */
  lateralPosition?: string;
}

export interface Bridge {
  id: string;
  name?: string;
  lanes: number;
  /** Trucks a day in one direction. */
  adtt: number;
  /** What is in force, which need not be what the rating recommends. */
  status: BridgeStatus;
  notGoverning: readonly Effect[];
  /** Empty for a bridge known only from the inventory. */
  units: readonly Unit[];
  /** Shown wherever the bridge's results are, such as the assumptions behind an example. */
  note?: string;
  location?: { latitude: number; longitude: number };
  inventory?: InventoryRecord;
  /** The dimensions that `units` were computed from. */
  drawing?: Drawing;
  crossSection?: CrossSection;
  siteModel?: SiteModel;
  refinements?: readonly Refinement[];
  restriction?: Restriction;
}

/** What a result rests on: an engineer's rated sections, drawings, or only the inventory's rating. */
export type Basis = 'rating' | 'drawing' | 'inventory';

export function basisOf(bridge: Bridge): Basis {
  if (bridge.units.length === 0) return 'inventory';
  return bridge.drawing ? 'drawing' : 'rating';
}

export const DEFAULT_ADTT = 5000;
