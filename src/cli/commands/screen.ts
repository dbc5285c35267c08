import type { Command } from 'commander';
import type { ScreenOptions } from '../calculations/screen';
import { wholeNumberBetween } from '../options';
import { permitOptions } from '../shared-options';

export function addScreenCommand(program: Command): void {
  const command = program
    .command('screen')
    .description('Run one vehicle over every bridge of a file, and list those that it must avoid.');
  for (const option of permitOptions()) command.addOption(option);
  command
    .option('--all', 'list approved bridges too, in the table and the files; JSON always has every bridge')
    .option('--csv <file>', 'write the list as CSV')
    .option('--geojson <file>', 'write the list as GeoJSON')
    .option(
      '--threads <count>',
      'threads for a large file (default: one for each core)',
      wholeNumberBetween(1, 256),
    )
    .addHelpText(
      'after',
      `
Example:
  spancheck screen --bridges examples/missouri-bridges.csv --vehicle examples/wsdot-ol1.csv \\
    --category annual-nondivisible --csv avoid.csv`,
    )
    .action(async (options: ScreenOptions) => (await import('../calculations/screen.js')).runScreen(options));
}
