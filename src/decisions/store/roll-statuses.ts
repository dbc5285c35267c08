import type { Database } from '../../database/database';
import { DecisionRow } from './decision.entity';

const STEPS = [
  { from: 'not-yet-in-force', day: 'valid_from', passed: '<=', to: 'in-force' },
  { from: 'in-force', day: 'valid_to', passed: '<', to: 'expired' },
] as const;

/** Brings stored statuses up to today, so that a search by status is one index range. */
export async function rollStatuses(database: Database, today: string): Promise<void> {
  for (const { from, day, passed, to } of STEPS) {
    // The status is written out, because a partial index serves only a condition that names its value.
    const due = `status = '${from}' AND ${day} ${passed} :today`;
    const earliest = await database.read((manager) =>
      manager
        .createQueryBuilder()
        .select(day)
        .from('decisions', 'decision')
        .where(due, { today })
        .orderBy(day)
        .limit(1)
        .getRawOne<unknown>(),
    );
    if (!earliest) continue;
    await database.locked('roll-statuses', (manager) =>
      manager.createQueryBuilder().update(DecisionRow).set({ status: to }).where(due, { today }).execute(),
    );
  }
}
