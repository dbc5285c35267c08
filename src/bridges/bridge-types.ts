import type { Basis, Bridge, BridgeStatus } from '../engine/bridge';

/** A run of days, both ends included. */
export interface Days {
  from: string;
  to: string;
}

/** What the signs at a bridge say. The tons are null unless it is posted and they are known. */
export interface Signs {
  status: BridgeStatus;
  singleUnitTons: number | null;
  semiTrailerTons: number | null;
  emergencyTons?: number;
}

/** The posting order that stands. */
export interface OrderInForce extends Signs {
  number: string;
}

export interface BridgeInForce {
  bridge: Bridge;
  version: number;
  example: boolean;
  order: OrderInForce | null;
}

/** One version, as it was saved. */
export interface StoredBridge extends BridgeInForce {
  retired: boolean;
  savedAt: string;
  savedBy: string;
  reason: string | null;
}

export interface BridgeSummary extends Signs {
  id: string;
  name: string | null;
  version: number;
  basis: Basis;
  example: boolean;
  /** Such as `42+56+42`, with commas between units. Empty without rated sections. */
  spans: string;
  lanes: number;
  adtt: number;
}

export interface BridgeChanges {
  changed: BridgeInForce[];
  removed: string[];
}
