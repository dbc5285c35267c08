import { randomBytes, randomUUID } from 'node:crypto';
import type { Database } from '../../database/database';
import type { Calendar } from '../../settings/calendar';
import type { DecisionRow } from './decision.entity';

export type Identity = Pick<DecisionRow, 'serial' | 'id' | 'number' | 'token' | 'issuedAt' | 'issuedOn'>;

const TOKEN_BYTES = 16;

/**
 * Takes the next number in a transaction of its own, so that no lock is held while the letter is made.
 * A decision that then fails to be stored leaves a gap, and its number is never used again.
 */
export function nextIdentity(database: Database, calendar: Calendar): Promise<Identity> {
  return database.write(async (manager) => {
    const [{ serial }] = await manager.query<{ serial: number }[]>(
      `INSERT INTO decision_counter (id, serial) VALUES (1, 1)
       ON CONFLICT (id) DO UPDATE SET serial = decision_counter.serial + 1 RETURNING serial`,
    );
    // Read while the counter is held, so that days rise with serials.
    const issuedAt = calendar.now();
    const issuedOn = calendar.dayOf(issuedAt);
    return {
      serial,
      id: randomUUID(),
      number: `${issuedOn.slice(0, 4)}-${String(serial).padStart(6, '0')}`,
      token: randomBytes(TOKEN_BYTES).toString('base64url'),
      issuedAt,
      issuedOn,
    };
  });
}
