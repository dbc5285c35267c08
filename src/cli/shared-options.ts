import { Option } from 'commander';
import { numberBetween, onlyOnce, wholeNumberBetween } from './options';

export const jsonOption = (): Option => new Option('--json', 'print one JSON object instead of a table');

export const bridgesOption = (): Option =>
  new Option('--bridges <file>', 'bridge file: CSV, XLSX, JSON or a National Bridge Inventory file')
    .argParser(onlyOnce)
    .makeOptionMandatory();

export const rulesOption = (): Option =>
  new Option('--rules <key>', 'rule set: nys-lrfr or aashto-mbe').default('nys-lrfr');

export interface PermitOptions {
  bridges: string;
  vehicle: string;
  category: string;
  crawl?: boolean;
  rules: string;
  screeningMargin?: number;
  json?: boolean;
}

export const permitOptions = (): Option[] => [
  bridgesOption(),
  new Option('--vehicle <file|name>', 'vehicle file, or a built-in name such as SU4, 3S2 or HL-93')
    .argParser(onlyOnce)
    .makeOptionMandatory(),
  new Option(
    '--category <key>',
    'annual-divisible, annual-nondivisible, special-hauling or superload',
  ).makeOptionMandatory(),
  new Option('--crawl', 'escorted, alone on each bridge and at crawl speed; for single trips only'),
  rulesOption(),
  new Option(
    '--screening-margin <factor>',
    'approve a bridge known only from the inventory at or above this rating factor (default: never)',
  ).argParser(numberBetween(1, 100)),
  jsonOption(),
];

export const seedOption = (): Option =>
  new Option('--seed <n>', 'for the simulation; the same seed gives the same result').argParser(
    wholeNumberBetween(0, 2 ** 31 - 1),
  );
