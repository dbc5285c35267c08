import type { Command } from 'commander';
import type { EffectsOptions } from '../calculations/effects';
import { numberBetween, numbersJoinedByPlus } from '../options';
import { jsonOption } from '../shared-options';

export function addEffectsCommand(program: Command): void {
  program
    .command('effects')
    .description("A vehicle's exact extreme moments and shear in one lane, over a beam or at a section.")
    .requiredOption('--spans <ft>', 'one span, or continuous spans such as 80+100+80', numbersJoinedByPlus)
    .requiredOption('--vehicle <file|name>', 'vehicle file, or a built-in name such as SU4, 3S2 or HL-93')
    .option(
      '--at <ft>',
      'the section, from the first support (default: the whole beam)',
      numberBetween(0, 1e6),
    )
    .option(
      '--impact <allowance>',
      'dynamic allowance on axles, such as 0.33 (default: static)',
      numberBetween(0, 1),
    )
    .option('--stiffness <list>', 'relative stiffness of each span, such as 1+1.5+1', numbersJoinedByPlus)
    .addOption(jsonOption())
    .addHelpText('after', '\nExample:\n  spancheck effects --spans 80+100+80 --vehicle HL-93')
    .action(async (options: EffectsOptions) =>
      (await import('../calculations/effects.js')).runEffects(options),
    );
}
