import type { Command } from 'commander';
import type { RateOptions } from '../calculations/rate';
import { bridgesOption, jsonOption, rulesOption } from '../shared-options';

export function addRateCommand(program: Command): void {
  program
    .command('rate')
    .description('Rate each bridge of a file for legal loads and HL-93, with its β and its posting.')
    .addOption(bridgesOption())
    .addOption(rulesOption())
    .option('--sections', "also give each section's ratings")
    .addOption(jsonOption())
    .addHelpText('after', '\nExample:\n  spancheck rate --bridges examples/missouri-bridges.csv')
    .action(async (options: RateOptions) => (await import('../calculations/rate.js')).runRate(options));
}
