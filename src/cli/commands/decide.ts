import type { Command } from 'commander';
import type { DecideOptions } from '../calculations/decide';
import { joinedByCommas } from '../options';
import { permitOptions } from '../shared-options';

export function addDecideCommand(program: Command): void {
  const command = program
    .command('decide')
    .description('Decide a permit vehicle on a route, from files. This is a calculation, not a permit.');
  for (const option of permitOptions()) command.addOption(option);
  command
    .option(
      '--route <ids>',
      'bridge ids in the order of travel, with commas between (default: every bridge)',
      joinedByCommas,
    )
    .option('--out <letter.pdf>', 'write a signed letter, with the key in SPANCHECK_DATA_DIR')
    .addHelpText(
      'after',
      `
The exit status is 0 whatever the decision is.

Example:
  spancheck decide --bridges examples/missouri-bridges.csv --route A3246,A4422,A4802 \\
    --vehicle examples/wsdot-ol2.csv --category superload --out letter.pdf`,
    )
    .action(async (options: DecideOptions) => (await import('../calculations/decide.js')).runDecide(options));
}
