import type { Drawing } from './drawing';

export interface DrawingField {
  key: string;
  label: string;
  unit: string;
  least: number;
  most: number;
  optional: boolean;
  hint?: string;
}

export interface FieldGroup {
  title: string;
  fields: readonly DrawingField[];
}

type Row = [key: string, label: string, unit: string, least: number, most: number, hint?: string];

/** A key that ends in a question mark may be left out. */
function group(title: string, ...rows: Row[]): FieldGroup {
  const fields = rows.map(([key, label, unit, least, most, hint]) => ({
    key: key.replace('?', ''),
    optional: key.endsWith('?'),
    label,
    unit,
    least,
    most,
    hint,
  }));
  return { title, fields };
}

const EDGES: Row[] = [
  ['curbWidth', 'Curb or barrier width', 'ft', 0, 10, 'From the deck edge to its face'],
  ['skewDegrees', 'Skew', 'degrees', 0, 60],
];
const GIRDER_DECK: Row[] = [
  ['girderCount', 'Girders', '', 2, 40],
  ['girderSpacing', 'Girder spacing', 'ft', 1.5, 30],
  ['overhang', 'Overhang', 'ft', 0, 15, 'From the exterior girder’s center to the deck edge'],
  ['deckThicknessIn', 'Deck thickness', 'in', 3, 24],
  ['concreteKsi', 'Cast-in-place concrete f′c', 'ksi', 2, 15],
  ...EDGES,
];
const HAUNCH: Row = ['haunchIn?', 'Haunch', 'in', 0, 24, 'From the girder’s top to the deck’s underside'];
const LOADS: Row[] = [
  ['wearingSurfaceIn', 'Wearing surface', 'in', 0, 36],
  ['barrierKipPerFt', 'Weight of each barrier', 'kip/ft', 0, 5, 'With any sidewalk; there are two'],
  ['wearingSurfaceKcf?', 'Wearing surface density', 'kcf', 0.1, 0.17, '0.140 if empty'],
  ['concreteKcf?', 'Concrete density', 'kcf', 0.135, 0.17, '0.150 if empty'],
];
const GIRDER_LOADS = group('Dead loads', ...LOADS, [
  'otherKipPerFt?',
  'Other load on each girder',
  'kip/ft',
  0,
  5,
  'Diaphragms, stiffeners, forms, utilities',
]);
const BAR_YIELD: Row = ['barYieldKsi', 'Bar yield strength', 'ksi', 30, 75];
const STIRRUPS: Row[] = [
  ['stirrupIn2', 'Stirrup area', 'in²', 0, 5, 'All legs of one stirrup'],
  ['stirrupSpacingIn', 'Stirrup spacing at the supports', 'in', 1, 60],
  ['endZoneLength?', 'Length at that spacing', 'ft', 1, 200, 'From each support; all of the span if empty'],
  ['middleStirrupSpacingIn?', 'Stirrup spacing beyond it', 'in', 1, 60],
];
const bars = (unit: string, most: number): Row[] => [
  BAR_YIELD,
  ['bottomBarsIn2', 'Bottom bars', unit, 0.05, most],
  ['bottomBarsHeightIn', 'Their center above the underside', 'in', 0.5, 40],
  ['topBarsIn2?', 'Top bars over the piers', unit, 0.05, most, 'For continuous spans'],
  ['topBarsDepthIn?', 'Their center below the top', 'in', 0.5, 40],
];
const condition = (...losses: [key: string, label: string][]): FieldGroup =>
  group(
    'Condition and section loss',
    ['conditionRating', 'Condition rating', '', 1, 7, 'New York scale, 1 to 7'],
    ['systemFactor', 'System factor φs', '', 0.85, 1],
    ...losses.map(([key, label]): Row => [`${key}LossPercent?`, label, '%', 0, 90]),
  );
const RESISTANCES = group(
  'Your own nominal resistances, in place of the computed ones',
  ['positiveMomentResistance?', 'Positive moment resistance', 'kip-ft', 0.01, 1e7],
  ['negativeMomentResistance?', 'Negative moment resistance', 'kip-ft', 0.01, 1e7],
  ['shearResistance?', 'Shear resistance', 'kip', 0.01, 1e7],
);

/** The numbers of each kind of drawing. The checks, the form and the API description all come from here. */
export const DRAWING_FIELDS: Record<Drawing['kind'], readonly FieldGroup[]> = {
  steel: [
    group('Deck', ...GIRDER_DECK, HAUNCH),
    group(
      'Girder',
      ['depthIn', 'Depth', 'in', 6, 240, 'With both flanges'],
      ['webThicknessIn', 'Web thickness', 'in', 0.1, 4],
      ['topFlangeWidthIn', 'Top flange width', 'in', 2, 72],
      ['topFlangeThicknessIn', 'Top flange thickness', 'in', 0.1, 8],
      ['bottomFlangeWidthIn', 'Bottom flange width', 'in', 2, 72],
      ['bottomFlangeThicknessIn', 'Bottom flange thickness', 'in', 0.1, 8],
      ['yieldKsi', 'Yield strength', 'ksi', 24, 120],
      ['stiffenerSpacing?', 'Web stiffener spacing', 'ft', 0.5, 100, 'The widest; none if empty'],
      [
        'topUnbracedLength?',
        'Unbraced top flange',
        'ft',
        0,
        500,
        'If not composite; 0 where the deck holds it',
      ],
      [
        'bottomUnbracedLength?',
        'Unbraced bottom flange',
        'ft',
        0.5,
        500,
        'Beside the piers of continuous spans',
      ],
    ),
    GIRDER_LOADS,
    condition(['topFlange', 'Top flange loss'], ['web', 'Web loss'], ['bottomFlange', 'Bottom flange loss']),
    RESISTANCES,
  ],
  prestressed: [
    group('Deck', ...GIRDER_DECK, HAUNCH),
    group(
      'Girder',
      ['depthIn', 'Depth', 'in', 6, 240],
      ['webThicknessIn', 'Web thickness', 'in', 3, 48],
      ['topFlangeWidthIn', 'Top flange width', 'in', 4, 72],
      ['areaIn2', 'Area', 'in²', 30, 10_000],
      ['inertiaIn4', 'Moment of inertia', 'in⁴', 100, 5e7],
      ['centroidIn', 'Centroid above the underside', 'in', 2, 200],
      ['girderConcreteKsi', 'Girder concrete f′c', 'ksi', 4, 15],
    ),
    group(
      'Strands',
      ['strandKsi', 'Tensile strength fpu', 'ksi', 230, 300],
      ['effectiveStressKsi', 'Stress after all losses', 'ksi', 100, 230],
      ['straightStrandsIn2', 'Straight strands', 'in²', 0.1, 40, 'Bonded from end to end'],
      ['straightStrandsHeightIn', 'Their center above the underside', 'in', 1, 100],
      ['harpedStrandsIn2?', 'Harped strands', 'in²', 0.1, 40],
      ['harpedMiddleHeightIn?', 'Their height at midspan', 'in', 1, 240],
      ['harpedEndHeightIn?', 'Their height at the ends', 'in', 1, 240],
      ['holdDownPercent?', 'Hold-down point', '% of the span', 10, 50],
    ),
    group('Stirrups', BAR_YIELD, ...STIRRUPS),
    GIRDER_LOADS,
    condition(['strand', 'Strand loss'], ['stirrup', 'Stirrup loss']),
    RESISTANCES,
  ],
  't-beam': [
    group('Deck', ...GIRDER_DECK),
    group(
      'Stem',
      ['depthIn', 'Depth below the deck', 'in', 6, 240],
      ['webThicknessIn', 'Stem width', 'in', 5, 60],
    ),
    group('Reinforcement', ...bars('in²', 100), ...STIRRUPS),
    GIRDER_LOADS,
    condition(['bar', 'Bar loss'], ['stirrup', 'Stirrup loss']),
    RESISTANCES,
  ],
  slab: [
    group(
      'Slab',
      ['width', 'Width', 'ft', 10, 200, 'Edge to edge'],
      ['thicknessIn', 'Thickness', 'in', 6, 72],
      ['concreteKsi', 'Concrete f′c', 'ksi', 2, 15],
      ...EDGES,
    ),
    group('Reinforcement', ...bars('in² a foot', 12)),
    group('Dead loads', ...LOADS),
    condition(['bar', 'Bar loss']),
    RESISTANCES,
  ],
};

export function fieldsOf(kind: Drawing['kind']): DrawingField[] {
  return DRAWING_FIELDS[kind].flatMap(({ fields }) => fields);
}

export function flagsOf(kind: Drawing['kind']): string[] {
  return kind === 'steel' ? ['continuous', 'composite'] : ['continuous'];
}
