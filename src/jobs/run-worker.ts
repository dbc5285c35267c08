import { withApplication } from '../application';
import { print } from '../cli/output';
import { InputError } from '../engine/input-error';
import { stopSignal } from '../operations/stop-signal';
import { Settings } from '../settings/settings';

export async function runWorker(): Promise<void> {
  const { databaseUrl, logLevel, jobThreads } = new Settings();
  if (!databaseUrl) {
    throw new InputError({
      field: 'DATABASE_URL',
      message:
        'Workers share a PostgreSQL database, so set this. On the embedded database the server runs its own jobs.',
    });
  }
  const stopped = stopSignal();
  await withApplication(
    async () => {
      print(`Spancheck is running jobs on ${jobThreads} ${jobThreads === 1 ? 'thread' : 'threads'}.`);
      await stopped;
    },
    { SPANCHECK_RUN_JOBS: 'true', SPANCHECK_LOG_LEVEL: logLevel },
  );
}
