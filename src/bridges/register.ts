import type { EntityManager } from 'typeorm';
import { BridgeRegister } from './bridge.entity';

/** Held by every change to bridges, so that change stamps are committed in their order. */
export const BRIDGES_LOCK = 'bridges';

const EMPTY: BridgeRegister = { id: 1, stamp: 0, examplesOffered: false };

export async function readRegister(manager: EntityManager): Promise<BridgeRegister> {
  return (await manager.findOneBy(BridgeRegister, { id: EMPTY.id })) ?? EMPTY;
}

export async function writeRegister(manager: EntityManager, change: Partial<BridgeRegister>): Promise<void> {
  await manager.upsert(BridgeRegister, { ...(await readRegister(manager)), ...change }, ['id']);
}

export async function nextStamp(manager: EntityManager): Promise<number> {
  const stamp = (await readRegister(manager)).stamp + 1;
  await writeRegister(manager, { stamp });
  return stamp;
}
