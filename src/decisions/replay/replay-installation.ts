import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Database, SQLITE_FILE } from '../../database/database';
import { InputError } from '../../engine/input-error';
import { isDay } from '../../settings/calendar';
import { Settings } from '../../settings/settings';
import { replay, type ReplayReport, type ReplayScope } from './replay';

export async function replayInstallation(scope: ReplayScope): Promise<ReplayReport> {
  if (scope.since !== undefined && !isDay(scope.since))
    throw new InputError({ field: '--since', message: 'Give a day such as 2027-01-01.' });
  const settings = new Settings();
  if (!settings.databaseUrl && !existsSync(join(settings.dataDir, SQLITE_FILE)))
    throw new InputError({
      message: `There is no database in ${settings.dataDir}. Check SPANCHECK_DATA_DIR.`,
    });
  const database = await Database.open(settings);
  try {
    return await replay(database, scope);
  } finally {
    await database.close();
  }
}
