import type { Command } from 'commander';
import { jsonOption } from '../shared-options';
import type { ReproduceOptions } from '../traffic/reproduce';

export function addReproduceCommand(program: Command): void {
  program
    .command('reproduce')
    .description("Recompute the studies' published tables, and print each value beside ours.")
    .argument('[tables...]', 'a table such as ghosn-3.2, or a study such as park (default: all)')
    .option('--summary', 'one line for each table')
    .addOption(jsonOption())
    .action(async (names: string[], options: ReproduceOptions) =>
      (await import('../traffic/reproduce.js')).runReproduce(names, options),
    );
}
