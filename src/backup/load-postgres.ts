import { Database, type DatabaseLocation } from '../database/database';
import { quoted } from '../database/schema';
import { InputError } from '../engine/input-error';
import { copyTables, countRows, type RowCounts } from './copy-tables';

/** Makes the tables and fills them in one transaction, so a failure leaves the database as it was. */
export async function loadPostgres(
  source: Database,
  location: DatabaseLocation,
  beforeCommit?: () => void,
): Promise<RowCounts> {
  const target = await Database.connect(location);
  try {
    return await target.write(async (manager) => {
      await target.migrate();
      if (Object.values(await countRows(manager)).some(Boolean)) {
        throw new InputError({
          message: 'That PostgreSQL database already holds Spancheck records. Use a new, empty database.',
        });
      }
      const rows = await source.snapshot((snapshot) => copyTables(snapshot, manager));
      await manager.query(`ANALYZE ${quoted(...Object.keys(rows))}`);
      beforeCommit?.();
      return rows;
    });
  } finally {
    await target.close();
  }
}
