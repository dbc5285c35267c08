import { type Command, Option } from 'commander';
import { numberBetween, wholeNumberBetween } from '../options';
import type { SystemOptions } from '../refined/system';
import { jsonOption, seedOption } from '../shared-options';

const EXAMPLES = `
Examples:
  spancheck system --span 60 --spacing 8 --girder-beta 2.5
  spancheck system --span 60 --cross-section examples/girder-cross-section.json
  spancheck system --bridges examples/refined-bridges.json --bridge EX-GIRDERS
  spancheck system --paper`;

const typical = (flags: string, description: string, parse: (text: string) => number): Option =>
  new Option(flags, `of a typical bridge: ${description}`)
    .argParser(parse)
    .conflicts(['crossSection', 'bridges']);

export function addSystemCommand(program: Command): void {
  program
    .command('system')
    .description("A composite steel girder bridge's reliability as a whole, beside its single girder's.")
    .option('--bridges <file>', 'bridge file, for the span, resistance and dead loads')
    .option('--bridge <id>', 'which bridge, if the file has several')
    .option('--unit <n>', 'which of its units (default: 1)', wholeNumberBetween(1, 200))
    .option('--cross-section <file>', "JSON file of the girders and deck (default: the bridge's own)")
    .addOption(
      new Option('--span <ft>', 'a simple span, without a bridge file')
        .argParser(numberBetween(20, 200))
        .conflicts(['bridges', 'bridge', 'unit']),
    )
    .addOption(
      new Option('--lanes <n>', 'without a bridge file (default: 2)')
        .argParser(wholeNumberBetween(1, 30))
        .conflicts('bridges'),
    )
    .addOption(typical('--spacing <ft>', 'between girders', numberBetween(3.5, 16)))
    .addOption(typical('--girders <n>', 'how many (default: 5)', wholeNumberBetween(2, 20)))
    .addOption(
      typical(
        '--girder-beta <beta>',
        'the β that its girders are sized for (default: 3.5)',
        numberBetween(0, 8),
      ),
    )
    .option('--vehicle <file|name>', 'for the distribution factors and curves (default: ordinary trucks)')
    .option(
      '--line <ft>',
      'hold that vehicle this far to the right of the middle of the roadway',
      numberBetween(0, 100),
    )
    .option(
      '--deflection-ratio <n>',
      'failure is a deflection of the span over this (default: 100)',
      numberBetween(20, 300),
    )
    .option(
      '--samples <n>',
      'simulated bridges at each truck position (default: 200)',
      wholeNumberBetween(40, 20_000),
    )
    .addOption(seedOption())
    .addOption(
      new Option('--paper', 'compare with Nowak (2004) on his spans and spacings').conflicts([
        'bridges',
        'span',
        'crossSection',
        'spacing',
        'girders',
        'girderBeta',
        'vehicle',
        'deflectionRatio',
        'samples',
        'seed',
      ]),
    )
    .addOption(jsonOption())
    .addHelpText('after', EXAMPLES)
    .action(async (options: SystemOptions) => (await import('../refined/system.js')).runSystem(options));
}
