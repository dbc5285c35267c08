import { type Command, Option } from 'commander';
import type { CalibrationKind } from '../../engine/calibration/calibration-request';
import { numberBetween } from '../options';
import { jsonOption, rulesOption } from '../shared-options';
import type { CalibrateOptions } from '../traffic/calibrate';

const number = numberBetween(0, 1e10);

const OPTIONS = {
  loading: (usual: string) =>
    new Option('--loading <loading>', 'the traffic, and how the bridge is rated')
      .choices(['two-lanes', 'one-lane', 'one-lane-of-two'])
      .default(usual),
  adtt: (usual: string) =>
    new Option('--adtt <trucks>', `trucks a day in one direction (default: ${usual})`).argParser(number),
  site: () => new Option('--site <name>', 'one site of the study (default: all of them)'),
  bridges: () => [
    new Option('--bridges <file>', 'calibrate on these bridges (default: the 25 reference bridges)'),
    new Option('--sample', 'take a representative sample of them'),
  ],
};

const rating = (adtt: string): Option[] => [OPTIONS.adtt(adtt), ...OPTIONS.bridges(), OPTIONS.site()];

const signs = (): Option[] => [
  OPTIONS.loading('one-lane-of-two'),
  new Option('--line <line>', 'the line of the sign')
    .choices(['single-unit', 'semi-trailer'])
    .default('single-unit'),
  new Option('--load-factor <factor>', "behind the rating factors (default: the rule set's)").argParser(
    number,
  ),
  ...rating('100'),
  rulesOption(),
];

const KINDS: [CalibrationKind, description: string, options: () => Option[]][] = [
  ['legal', 'The legal load factor.', () => [OPTIONS.loading('two-lanes'), ...rating('5000'), rulesOption()]],
  [
    'permit',
    'A permit load factor.',
    () => [
      new Option(
        '--case <case>',
        'I alone, II two permits, III beside the heaviest truck, IV one trip in traffic',
      )
        .choices(['I', 'II', 'III', 'IV'])
        .default('III'),
      new Option('--divisible', 'the load may run over its permitted weight'),
      new Option('--vehicle <file|name...>', "permit trucks (default: the report's ten)"),
      ...rating('5000'),
    ],
  ],
  ['posting', 'Posting weights by span and rating factor.', signs],
  ['condition', 'The condition factor for deteriorated members.', signs],
  [
    'rules',
    'Every load factor of a rule set, at an ADTT of 100, 1000 and 5000.',
    () => [...OPTIONS.bridges(), OPTIONS.site(), rulesOption()],
  ],
  [
    'missouri',
    "Missouri's design factor α, from simulated traffic.",
    () => [
      OPTIONS.adtt('1000, 5000 and 10000'),
      ...OPTIONS.bridges(),
      new Option('--seed <number>', 'default: 1').argParser(number),
    ],
  ],
  ['park', "Park's design load factor for each site.", () => [OPTIONS.adtt('5000'), OPTIONS.site()]],
];

export function addCalibrateCommand(program: Command): void {
  const calibrate = program
    .command('calibrate')
    .description('Find the factor at which a set of bridges meets a target reliability index β.')
    .addHelpText(
      'after',
      '\nExample:\n  spancheck calibrate legal --loading two-lanes --adtt 5000 --target-beta 2',
    );
  for (const [kind, description, options] of KINDS) {
    const command = calibrate
      .command(kind)
      .description(description)
      .option(
        '--target-beta <beta>',
        `the mean β to reach (default: ${kind === 'missouri' || kind === 'park' ? 3.5 : 2})`,
        number,
      )
      .option('--min-beta <beta>', `the least β allowed${kind === 'rules' ? ' (default: 1.5)' : ''}`, number)
      .option('--traffic <file>', 'a study saved by "spancheck wim --save" (default: the published traffic)');
    for (const option of options()) command.addOption(option);
    command
      .option('--out <file>', 'write a PDF report')
      .addOption(jsonOption())
      .action(async (chosen: CalibrateOptions) =>
        (await import('../traffic/calibrate.js')).runCalibrate(kind, chosen),
      );
  }
}
