import { type Command, InvalidArgumentError, Option } from 'commander';
import { numberBetween, numbersJoinedByPlus, wholeNumberBetween } from '../options';
import { jsonOption } from '../shared-options';
import type { SyntheticTrafficOptions, WimOptions } from '../traffic/wim';

const number = numberBetween(0, 1e10);

function limits(text: string, before: Record<string, number> = {}): Record<string, number> {
  const [name, value] = text.split('=');
  if (value === undefined) throw new InvalidArgumentError('Give a name and a value, such as lengthFt=150.');
  return { ...before, [name]: number(value) };
}

export function addWimCommand(program: Command): void {
  program
    .command('wim')
    .description('Screen weigh-in-motion records, project the maximum load, and calibrate load factors.')
    .argument('<files...>', 'CSV or FHWA TMG weight records, gzipped or not')
    .option(
      '--span <ft>',
      'simple spans, such as 100 or 60,120 (default: 40,60,100,120,200)',
      (text, before: number[] = []) => [...before, ...text.split(',').map(number)],
    )
    .option('--adtt <trucks>', 'trucks a day in one direction, to project to (default: 5000)', number)
    .option('--years <years>', 'the period of the maximum (default: 5)', number)
    .option(
      '--side-by-side <share>',
      'the chance of another truck alongside (default: measured, or from the report)',
      number,
    )
    .option(
      '--continuous <ft>',
      'a continuous beam to simulate too, such as 80+100+80; repeatable',
      (text, before: number[][] = []) => [...before, numbersJoinedByPlus(text)],
    )
    .option('--girder-spacing <ft>', 'for the simulated girder (default: 8)', number)
    .option('--simulated-days <days>', 'of simulated traffic (default: 100)', number)
    .option('--resamples <count>', 'for the bootstrap intervals (default: 200)', number)
    .option('--seed <number>', 'for the simulation and the bootstrap (default: 1)', number)
    .addOption(
      new Option('--units <system>', 'of columns whose names give none (default: us)').choices(['us', 'si']),
    )
    .addOption(
      new Option('--weight-unit <unit>', 'overrides --units').choices(['kip', 'lb', 'kn', 'kg', 'tonne']),
    )
    .addOption(new Option('--length-unit <unit>', 'overrides --units').choices(['ft', 'in', 'm', 'cm', 'mm']))
    .option('--limit <name=value>', 'a screening limit, such as lengthFt=150; repeatable', limits)
    .option('--one-site', 'pool every station and direction')
    .addOption(
      new Option('--screen-only', 'count and weigh the rejections, and project nothing').conflicts([
        'save',
        'out',
      ]),
    )
    .option('--save <file>', 'save the study, for "spancheck calibrate --traffic"')
    .option('--out <file>', 'write a PDF report')
    .option(
      '--threads <count>',
      'threads for large files (default: one for each core)',
      wholeNumberBetween(1, 256),
    )
    .addOption(jsonOption())
    .addHelpText(
      'after',
      '\nExample:\n  spancheck synthetic-traffic synthetic.csv\n  spancheck wim synthetic.csv --span 100 --adtt 5000 --years 5',
    )
    .action(async (paths: string[], options: WimOptions) =>
      (await import('../traffic/wim.js')).runWim(paths, options),
    );

  program
    .command('synthetic-traffic')
    .description('Write made-up weigh-in-motion records, to try "spancheck wim" on.')
    .argument('<file>', 'the CSV file to write')
    .option('--trucks <count>', 'default: 100000', wholeNumberBetween(1, 1e8))
    .option('--adtt <trucks>', 'default: 5000', numberBetween(100, 30_000))
    .option('--seed <number>', 'default: 1', wholeNumberBetween(0, 2 ** 31 - 1))
    .action(async (path: string, options: SyntheticTrafficOptions) =>
      (await import('../traffic/wim.js')).runSyntheticTraffic(path, options),
    );
}
