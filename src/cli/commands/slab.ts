import type { Command } from 'commander';
import { numberBetween, numbersJoinedByPlus, wholeNumberBetween } from '../options';
import type { SlabOptions } from '../refined/slab';
import { jsonOption, seedOption } from '../shared-options';

export function addSlabCommand(program: Command): void {
  program
    .command('slab')
    .description("A slab bridge's moments as a plate and by the LRFD strip method, with β by both.")
    .requiredOption('--span <ft>', 'a simple span, 8 to 100 ft', numbersJoinedByPlus)
    .requiredOption('--width <ft>', 'from edge to edge', numberBetween(10, 200))
    .requiredOption('--lanes <n>', 'loaded lanes, 1 to 4', wholeNumberBetween(1, 4))
    .option('--thickness <in>', 'for dead load (default: usual for the span)', numberBetween(6, 72))
    .option('--curb <ft>', 'from each edge to the face of its curb', numberBetween(0, 20), 0)
    .option('--skew <degrees>', 'the model is for up to 20', numberBetween(0, 80), 0)
    .option('--vehicle <file|name>', 'one vehicle, alone on the slab (default: HL-93 in every lane)')
    .option('--target-beta <beta>', 'for the live load factor', numberBetween(1, 5), 3.5)
    .addOption(seedOption())
    .option('--fields', 'with --json, add the moment at each point of the plate')
    .addOption(jsonOption())
    .addHelpText('after', '\nExample:\n  spancheck slab --span 36 --width 24 --lanes 2')
    .action(async (options: SlabOptions) => (await import('../refined/slab.js')).runSlab(options));
}
