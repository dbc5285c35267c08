import type { BridgeInForce } from '../../bridges/bridge-types';
import type { BridgesService } from '../../bridges/bridges.service';
import { isStricter } from './worsening';

/** The engine knows that a bridge is posted, but not at what weight, so the orders are compared here. */
export async function loweredPosting(
  bridges: BridgesService,
  usedVersion: number | undefined,
  { bridge, version, order }: BridgeInForce,
): Promise<string[]> {
  if (!order || usedVersion === undefined || usedVersion === version) return [];
  const before = (await bridges.version(bridge.id, usedVersion)).order;
  return isStricter(before, order) ? [`Posting order ${order.number} has lowered its weight limit.`] : [];
}
