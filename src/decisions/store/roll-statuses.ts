import type { EntityManager, SelectQueryBuilder } from 'typeorm';
import type { Database } from '../../database/database';
import { DecisionRow } from './decision.entity';

// Written out, because a partial index serves only a condition that names its value.
const STEPS = [
  { due: "status = 'not-yet-in-force' AND valid_from <= :today", status: 'in-force' },
  { due: "status = 'in-force' AND valid_to < :today", status: 'expired' },
] as const;

/** Brings stored statuses up to today, so that a search by status is one index range. */
export async function rollStatuses(database: Database, today: string): Promise<void> {
  for (const { due, status } of STEPS) {
    const select = (manager: EntityManager): SelectQueryBuilder<DecisionRow> =>
      manager.createQueryBuilder(DecisionRow, 'decision').select('1').where(due, { today });
    if (!(await database.read((manager) => select(manager).limit(1).getRawOne<unknown>()))) continue;
    await database.locked('roll-statuses', (manager) =>
      manager.createQueryBuilder().update(DecisionRow).set({ status }).where(due, { today }).execute(),
    );
  }
}
