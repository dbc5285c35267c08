export interface MeasureUnit {
  /** How many of it make a kip, a foot or, for a load effect, a kip of shear. */
  per: number;
  /** How many make a kip-ft, where a column holds both moments and shears. */
  perMoment?: number;
  /** Its values run to thousands. */
  large?: boolean;
}

export type Dimension = 'weight' | 'length' | 'effect';

const KN_PER_KIP = 4.4482216152605;
const KG_PER_KIP = 453.59237;
export const METERS_PER_FOOT = 0.3048;

export const KIP: MeasureUnit = { per: 1 };
export const POUND: MeasureUnit = { per: 1000, large: true };
export const FOOT: MeasureUnit = { per: 1 };
export const INCH: MeasureUnit = { per: 12 };

function named(...units: [names: string, MeasureUnit][]): Map<string, MeasureUnit> {
  return new Map(units.flatMap(([names, unit]) => names.split(' ').map((name) => [name, unit] as const)));
}

// A bare "t" is left out: it is a short ton to some and a metric ton to others.
const UNITS: Record<Dimension, Map<string, MeasureUnit>> = {
  weight: named(
    ['kip kips k', KIP],
    ['lb lbs lbf pound pounds', POUND],
    ['kn kilonewton kilonewtons', { per: KN_PER_KIP }],
    ['kg kgs kilogram kilograms', { per: KG_PER_KIP, large: true }],
    ['ton tons shortton shorttons ustons', { per: 0.5 }],
    ['tonne tonnes metricton metrictons', { per: KG_PER_KIP / 1000 }],
  ),
  length: named(
    ['ft feet foot ftin feetinches feetandinches', FOOT],
    ['in inch inches', INCH],
    ['m meter meters metre metres', { per: METERS_PER_FOOT }],
    ['cm', { per: 30.48 }],
    ['mm', { per: 304.8, large: true }],
  ),
  effect: named(
    ['kip kips k kipft kipsft kft ftkip ftkips kipftorkip kiporkipft kipftkip kipkipft', KIP],
    ['kipin kin inkip inkips', { per: 1, perMoment: 12 }],
    ['kn knm knmorkn knorknm knmkn knknm', { per: KN_PER_KIP, perMoment: KN_PER_KIP * METERS_PER_FOOT }],
  ),
};

/** Letters and digits only, so that `Weight (lb)` and `weight_lb` are one name. */
export function bareName(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function findUnit(dimension: Dimension, text: string): MeasureUnit | undefined {
  const name = bareName(text);
  return UNITS[dimension].get(name) ?? UNITS[dimension].get(name.replace(/^in/, ''));
}

export function isUnitName(text: string): boolean {
  return Object.values(UNITS).some((units) => units.has(bareName(text)));
}
