import type { Command } from 'commander';
import { print, printJson, table } from '../output';

export function addRestoreCommand(program: Command): void {
  program
    .command('restore')
    .description(
      'Load a backup into an empty SPANCHECK_DATA_DIR and, if DATABASE_URL is set, an empty database.',
    )
    .argument('<file>', 'a file from `spancheck backup`, made on either database')
    .option('--json', 'print one JSON object')
    .action(async (file: string, { json }: { json?: boolean }) => {
      const { Settings } = await import('../../settings/settings.js');
      const { restore } = await import('../../backup/restore.js');
      const result = await restore(file, new Settings());
      if (json) return printJson(result);
      print(
        table(['Table', 'Rows'], Object.entries(result.rows)),
        '',
        `Restored the backup of ${result.madeAt}, with ${result.files.length} files of keys and wording.`,
        'Start the service with `spancheck serve`. Passwords and API keys are as they were then.',
      );
    });
}
