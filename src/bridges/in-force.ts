import { type EntityManager, IsNull, LessThanOrEqual, MoreThanOrEqual, Or } from 'typeorm';
import type { Bridge } from '../engine/bridge';
import { LIMITS } from '../engine/limits';
import type { BridgeInForce, Days } from './bridge-types';
import { TemporaryRestriction } from './restriction.entity';

export type RestrictionsByBridge = ReadonlyMap<string, readonly TemporaryRestriction[]>;

/** Every restriction that touches any of the days. An agency has few at a time. */
export async function restrictionsOn(
  manager: EntityManager,
  days: Days | undefined,
): Promise<RestrictionsByBridge> {
  const byBridge = new Map<string, TemporaryRestriction[]>();
  if (!days) return byBridge;
  const rows = await manager.find(TemporaryRestriction, {
    where: {
      liftedAt: IsNull(),
      firstDay: LessThanOrEqual(days.to),
      lastDay: Or(IsNull(), MoreThanOrEqual(days.from)),
    },
    order: { id: 'ASC' },
  });
  for (const row of rows) byBridge.set(row.bridgeId, [...(byBridge.get(row.bridgeId) ?? []), row]);
  return byBridge;
}

function period({ firstDay, lastDay }: TemporaryRestriction): string {
  return `from ${firstDay} ${lastDay ? `to ${lastDay}` : 'until further notice'}`;
}

function restricted(bridge: Bridge, restriction: TemporaryRestriction): Bridge {
  const { maxGrossTons, reason } = restriction;
  if (maxGrossTons === null) {
    const note = `Closed ${period(restriction)} (${reason}). ${bridge.note ?? ''}`;
    return { ...bridge, status: 'closed', note: note.trim().slice(0, LIMITS.noteLength) };
  }
  if (bridge.restriction && bridge.restriction.maxGrossTons <= maxGrossTons) return bridge;
  return { ...bridge, restriction: { maxGrossTons, reason: `${reason}, ${period(restriction)}` } };
}

/** The bridge at its most restricted. */
export function applyRestrictions(
  { bridge, version, example, order }: BridgeInForce,
  restrictions: RestrictionsByBridge,
): BridgeInForce {
  return { bridge: (restrictions.get(bridge.id) ?? []).reduce(restricted, bridge), version, example, order };
}
