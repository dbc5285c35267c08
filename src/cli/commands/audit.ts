import type { Command } from 'commander';
import { wholeNumberBetween } from '../options';
import { print, printJson, warn } from '../output';

export function addAuditCommand(program: Command): void {
  program
    .command('audit')
    .description('Check the audit log.')
    .command('verify')
    .description(
      'Find edited or removed entries by the hash chain and its signed head. Exits 1 if there are any.',
    )
    .option(
      '--after <entry>',
      'leave out problems up to this entry, once they have been looked into',
      wholeNumberBetween(1, 2 ** 31 - 1),
    )
    .option('--json', 'print one JSON object')
    .action(async ({ after, json }: { after?: number; json?: boolean }) => {
      const { Settings } = await import('../../settings/settings.js');
      const { withExistingDatabase } = await import('../../database/existing-database.js');
      const { verifyChain } = await import('../../audit/verify-chain.js');
      const settings = new Settings();
      const result = await withExistingDatabase(settings, (database) =>
        verifyChain(database, settings, after),
      );
      const { valid, entries, head, problems, warnings } = result;
      if (!valid) process.exitCode = 1;
      for (const warning of warnings) warn(warning);
      if (json) return printJson(result);
      if (!valid)
        return print('The audit log fails its check.', ...problems.map(({ message }) => `  ${message}`));
      print(
        `The audit log is intact${after ? ` after entry ${after}` : ''}: ${entries} entries.`,
        `Head: entry ${head.sequence}, ${head.hash}`,
      );
    });
}
