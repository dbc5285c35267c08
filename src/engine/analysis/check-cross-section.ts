import type { InputProblem } from '../input-error';
import {
  type CrossSection,
  type Girder,
  type GirderCrossSection,
  RATED_GIRDERS,
  roadwayWidth,
} from './cross-section';

type Range = readonly [least: number, most: number, unit: string];

const DECK = { curbWidth: [0, 20, 'ft'], skewDegrees: [0, 80, 'degrees'] } as const;
const SLAB = { width: [10, 200, 'ft'], thicknessIn: [6, 72, 'in'] } as const;
const GIRDERS = {
  girderCount: [2, 40, 'girders'],
  girderSpacing: [1.5, 30, 'ft'],
  overhang: [0, 15, 'ft'],
  deckThicknessIn: [3, 24, 'in'],
  deckConcreteKsi: [2, 20, 'ksi'],
} as const;
const OPTIONAL = { haunchIn: [0, 24, 'in'], deckSteelIn2PerFt: [0.05, 3, 'in² a foot'] } as const;
const STEEL = {
  depthIn: [6, 240, 'in'],
  webThicknessIn: [0.1, 4, 'in'],
  topFlangeWidthIn: [2, 72, 'in'],
  topFlangeThicknessIn: [0.1, 8, 'in'],
  bottomFlangeWidthIn: [2, 72, 'in'],
  bottomFlangeThicknessIn: [0.1, 8, 'in'],
  yieldKsi: [24, 120, 'ksi'],
} as const;
const CONCRETE = {
  depthIn: [6, 240, 'in'],
  areaIn2: [30, 10_000, 'in²'],
  inertiaIn4: [100, 5e7, 'in⁴'],
  centroidIn: [2, 200, 'in'],
  concreteKsi: [2, 20, 'ksi'],
} as const;
const FIELDS = {
  slab: Object.keys({ ...SLAB, ...DECK }),
  girders: [...Object.keys({ ...GIRDERS, ...DECK, ...OPTIONAL }), 'girder', 'ratedGirders'],
};
const NARROWEST_ROADWAY_FT = 8;

function outOfRange<Key extends string>(
  values: Partial<Record<NoInfer<Key>, unknown>>,
  ranges: Record<Key, Range>,
  prefix = '',
): InputProblem[] {
  return (Object.keys(ranges) as Key[]).flatMap((key) => {
    const [least, most, unit] = ranges[key];
    const value = values[key];
    if (typeof value === 'number' && value >= least && value <= most) return [];
    return [{ field: prefix + key, message: `Give a number from ${least} to ${most} ${unit}.` }];
  });
}

/** A misspelled field must not pass as an absent one. */
function unknownFields(values: object, known: readonly string[], prefix = ''): InputProblem[] {
  return Object.entries(values)
    .filter(([key, value]) => value !== undefined && key !== 'kind' && !known.includes(key))
    .map(([key]) => ({
      field: prefix + key,
      message: `There is no such field. The fields are ${known.join(', ')}.`,
    }));
}

function checkGirder(girder: Girder | undefined): InputProblem[] {
  if (girder?.kind === 'steel') {
    const problems = [
      ...outOfRange(girder, STEEL, 'girder.'),
      ...unknownFields(girder, Object.keys(STEEL), 'girder.'),
    ];
    if (problems.length > 0) return problems;
    if (girder.topFlangeThicknessIn + girder.bottomFlangeThicknessIn < girder.depthIn) return [];
    return [{ field: 'girder.depthIn', message: 'The depth must be more than the two flanges together.' }];
  }
  if (girder?.kind !== 'concrete') return [{ field: 'girder.kind', message: 'Choose steel or concrete.' }];
  const problems = [
    ...outOfRange(girder, CONCRETE, 'girder.'),
    ...unknownFields(girder, Object.keys(CONCRETE), 'girder.'),
  ];
  if (problems.length > 0) return problems;
  const { depthIn, centroidIn, areaIn2, inertiaIn4 } = girder;
  if (centroidIn >= depthIn) {
    return [{ field: 'girder.centroidIn', message: 'The centroid must lie within the depth.' }];
  }
  // The bound is reached only with all of the area at the top and bottom faces.
  if (inertiaIn4 <= areaIn2 * centroidIn * (depthIn - centroidIn)) return [];
  return [{ field: 'girder.inertiaIn4', message: 'No section of this area and depth is so stiff.' }];
}

function checkGirders(section: GirderCrossSection): InputProblem[] {
  const { haunchIn = 0, deckSteelIn2PerFt = 1, ratedGirders = 'all', girderCount } = section;
  const problems = [
    ...outOfRange(section, GIRDERS),
    ...outOfRange({ haunchIn, deckSteelIn2PerFt }, OPTIONAL),
    ...checkGirder(section.girder),
  ];
  if (Number.isFinite(girderCount) && !Number.isInteger(girderCount)) {
    problems.push({ field: 'girderCount', message: 'Give a whole number of girders.' });
  }
  if (!RATED_GIRDERS.includes(ratedGirders)) {
    problems.push({ field: 'ratedGirders', message: `Choose one of ${RATED_GIRDERS.join(', ')}.` });
  } else if (ratedGirders === 'interior' && girderCount === 2) {
    problems.push({ field: 'ratedGirders', message: 'A bridge of two girders has no interior girder.' });
  }
  return problems;
}

/** What makes a cross-section impossible. Each model has narrower limits of its own. */
export function checkCrossSection(section: CrossSection): InputProblem[] {
  if (section?.kind !== 'slab' && section?.kind !== 'girders') {
    return [{ field: 'kind', message: 'Choose slab or girders.' }];
  }
  const problems = [
    ...outOfRange(section, DECK),
    ...unknownFields(section, FIELDS[section.kind]),
    ...(section.kind === 'slab' ? outOfRange(section, SLAB) : checkGirders(section)),
  ];
  if (problems.length > 0 || roadwayWidth(section) >= NARROWEST_ROADWAY_FT) return problems;
  return [
    { field: 'curbWidth', message: `The curbs leave a roadway under ${NARROWEST_ROADWAY_FT} ft wide.` },
  ];
}
