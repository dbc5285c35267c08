import type { Command } from 'commander';
import { InputError } from '../../engine/input-error';
import { print, printJson, table } from '../output';

export function addMoveDatabaseCommand(program: Command): void {
  program
    .command('move-database')
    .description('Move the SQLite database in SPANCHECK_DATA_DIR to PostgreSQL. Stop the service first.')
    .option('--to <url>', 'an empty database: postgres://user:password@host/name (default: DATABASE_URL)')
    .option('--json', 'print one JSON object')
    .action(async ({ to, json }: { to?: string; json?: boolean }) => {
      const { isPostgresUrl, Settings } = await import('../../settings/settings.js');
      const { moveDatabase } = await import('../../backup/move-database.js');
      const { dataDir, databaseUrl } = new Settings();
      const url = to ?? databaseUrl;
      if (!url || !isPostgresUrl(url)) {
        throw new InputError({
          field: '--to',
          message: 'must be an address that starts with postgres://, unless DATABASE_URL is set',
        });
      }
      const rows = await moveDatabase(dataDir, url);
      if (json) return printJson({ rows });
      print(
        table(['Table', 'Rows'], Object.entries(rows)),
        '',
        'Moved. Start the service with DATABASE_URL set to that database.',
        `Keep ${dataDir}: the signing keys are still there.`,
      );
    });
}
