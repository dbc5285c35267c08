import type { Command } from 'commander';
import { print, printJson, warn } from '../output';

export function addBackupCommand(program: Command): void {
  program
    .command('backup')
    .description(
      'Write the database, the keys and the letter wording to one file. The service may be running.',
    )
    .argument('[file]', 'a new file, or a folder for a file named by the time (default: this folder)')
    .option('--out <file>', 'the same as the argument')
    .option('--json', 'print one JSON object')
    .action(async (file: string | undefined, { out, json }: { out?: string; json?: boolean }) => {
      const { Settings } = await import('../../settings/settings.js');
      const { backUp } = await import('../../backup/backup.js');
      const settings = new Settings();
      const result = await backUp(settings, file ?? out ?? '.');
      if (settings.signingKey)
        warn(`The agency's key, ${settings.signingKey.path}, is not in the backup. Keep it yourself.`);
      if (json) return printJson(result);
      print(
        `Wrote ${result.file} (${(result.bytes / 1e6).toFixed(1)} MB).`,
        'It holds keys and password hashes: guard it as you do the server.',
      );
    });
}
