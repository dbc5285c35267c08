import type { Command } from 'commander';
import type { ReplayReport, ReplayScope } from '../../decisions/replay/replay';
import { print, printJson, table } from '../output';

const SHOWN_PER_DECISION = 5;

function describe({ replayed, differing }: ReplayReport): string[] {
  const summary = `Replayed: ${replayed}. Differing from what is stored: ${differing.length}.`;
  if (differing.length === 0) return [summary];
  const shown = (value: unknown): string => JSON.stringify(value)?.slice(0, 70) ?? '–';
  const rows = differing.flatMap(({ number, differences }) =>
    differences
      .slice(0, SHOWN_PER_DECISION)
      .map(({ field, stored, replayed }) => [number, field, shown(stored), shown(replayed)]),
  );
  return [table(['Decision', 'Field', 'Stored', 'Replayed'], rows), '', summary];
}

export function addReplayCommand(program: Command): void {
  program
    .command('replay')
    .description('Recompute stored decisions from their stored inputs, and list any that differ.')
    .option('--number <number>', 'only this decision, such as 2027-000123')
    .option('--since <day>', 'only those issued on or after this day, such as 2027-01-01')
    .option('--json', 'print one JSON object')
    .addHelpText('after', '\nIt changes no decision, and can run beside a server. It exits 1 if any differs.')
    .action(async ({ json, ...scope }: ReplayScope & { json?: boolean }) => {
      const { withExistingDatabase } = await import('../../database/existing-database.js');
      const { replay } = await import('../../decisions/replay/replay.js');
      const { Settings } = await import('../../settings/settings.js');
      const report = await withExistingDatabase(new Settings(), (database) => replay(database, scope));
      if (json) printJson(report);
      else print(...describe(report));
      if (report.differing.length > 0) process.exitCode = 1;
    });
}
