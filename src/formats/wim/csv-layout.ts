import Papa from 'papaparse';
import { InputError } from '../../engine/input-error';
import { LIMITS } from '../../engine/limits';
import { bareName, findUnit } from '../cells/units';
import { perUnit, type WimUnits } from './wim-units';

export type ColumnRole =
  'weight' | 'spacing' | 'time' | 'lane' | 'site' | 'direction' | 'gross' | 'length' | 'speed' | 'unused';

export interface WimColumn {
  name: string;
  role: ColumnRole;
  /** From 0. A spacing belongs to the axle behind it. */
  axle: number;
  /** How many of its unit make a kip, a foot or a mile an hour. */
  per: number;
}

export interface CsvLayout {
  format: 'csv';
  delimiter: string;
  columns: WimColumn[];
  /** 2 where each wheel is weighed. */
  cellsPerAxle: number;
}

const KMH_PER_MPH = 1.609344;

/** Matched against a name's letters and digits. `unit` is whatever follows. */
const PATTERNS: [ColumnRole, RegExp][] = [
  ['weight', /^(?:w|weight|axleweight)(?<axle>\d+)(?<unit>[a-z]*)$/],
  ['weight', /^axle(?<axle>\d+)(?:rt|lt|right|left)?weight(?<unit>[a-z]*)$/],
  ['spacing', /^(?:s|spacing|axlespacing)(?<axle>\d+)(?<unit>[a-z]*)$/],
  ['spacing', /^axle(?<axle>\d+)to\d+spacing(?<unit>[a-z]*)$/],
  ['time', /^(?:timestamp|ts|datetime)$/],
  ['lane', /^lane(?:no|number)?$/],
  ['site', /^(?:site|station)(?:no|id|number|name)?$/],
  ['direction', /^(?:direction|dir)$/],
  ['gross', /^(?:gvw|grossweight|gross)(?<unit>[a-z]*)$/],
  ['length', /^(?:vehlen|vehiclelength|length)(?<unit>[a-z]*)$/],
  ['speed', /^speed(?<unit>mph|kmh|kph|)$/],
];

function columnOf(
  name: string,
  { units, weightUnit, lengthUnit }: WimUnits,
  refuse: (message: string) => never,
): WimColumn {
  const bare = bareName(name.replace(/(\d)\D(\d)/, '$1to$2'));
  const [role, pattern] = PATTERNS.find(([, one]) => one.test(bare)) ?? ['unused', /^/];
  const { axle = '1', unit = '' } = pattern.exec(bare)?.groups ?? {};
  const column = { name, role, axle: Number(axle) - (role === 'spacing' ? 0 : 1), per: 1 };
  if (Number(axle) < 1 || column.axle >= LIMITS.axles)
    refuse(`Axles are numbered from 1 to ${LIMITS.axles}.`);
  if (role === 'speed')
    return { ...column, per: unit === 'mph' || (!unit && units !== 'si') ? 1 : KMH_PER_MPH };
  const dimension =
    role === 'weight' || role === 'gross'
      ? 'weight'
      : role === 'spacing' || role === 'length'
        ? 'length'
        : undefined;
  if (!dimension) return column;
  const usual =
    dimension === 'weight'
      ? (weightUnit ?? (units === 'si' ? 'kn' : 'kip'))
      : (lengthUnit ?? (units === 'si' ? 'm' : 'ft'));
  if (!unit || findUnit(dimension, unit)) return { ...column, per: perUnit(dimension, unit || usual) };
  if (role === 'weight' || role === 'spacing') refuse(`"${unit}" is not a unit of ${dimension}.`);
  return { ...column, role: 'unused' };
}

/** Reads a header: `w1…wn` and `s1…sn-1`, or a weight for each wheel such as `axle_1_rt_weight`. */
export function csvLayoutOf(
  header: string,
  units: WimUnits,
  place: { file: string; row: number },
): CsvLayout {
  const refusal =
    (column?: string) =>
    (message: string): never => {
      throw new InputError({ ...place, column, message });
    };
  const delimiter = [',', ';', '\t', '|'].reduce((best, one) =>
    header.split(one).length > header.split(best).length ? one : best,
  );
  const names = (Papa.parse<string[]>(header, { delimiter }).data[0] ?? []).map((name) => name.trim());
  const columns = names.map((name) => columnOf(name, units, refusal(name)));
  const count = (role: ColumnRole, axle: number): number =>
    columns.filter((one) => one.role === role && one.axle === axle).length;
  const cellsPerAxle = count('weight', 0);
  if (cellsPerAxle === 0) {
    refusal('w1')(
      'This column is missing. A CSV file has timestamp, lane, w1…wn and s1…sn-1, and a TMG weight record starts with W.',
    );
  }
  columns.forEach(({ name }, i) => {
    const repeated =
      columns[i].role !== 'unused' &&
      names.findIndex((other) => other.toLowerCase() === name.toLowerCase()) < i;
    if (repeated) refusal(name)('This column appears twice.');
  });
  const axles = 1 + Math.max(...columns.map(({ role, axle }) => (role === 'weight' ? axle : 0)));
  for (let axle = 1; axle < axles; axle++) {
    if (count('weight', axle) !== cellsPerAxle)
      refusal(`w${axle + 1}`)(`Axle ${axle + 1} must have as many weight columns as the first.`);
    if (count('spacing', axle) !== 1)
      refusal(`s${axle}`)(`There must be one column for the spacing from axle ${axle} to axle ${axle + 1}.`);
  }
  return { format: 'csv', delimiter, columns, cellsPerAxle };
}
