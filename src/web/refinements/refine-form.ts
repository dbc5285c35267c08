import type { StoredBridge } from '../../bridges/bridge-types';
import { type InputProblem, refuseIfAny } from '../../engine/input-error';
import { SYSTEM_DEFAULTS } from '../../engine/reliability/system/simulate-position';
import { CellFault, parseDecimal, parseFeet } from '../../formats/form-cells';
import { type FormValues, textOf } from '../pages/form';

interface Field {
  key: string;
  label: string;
  hint?: string;
  optional?: boolean;
}

/** The numbers of a cross-section. A label that ends in (ft) also takes feet and inches. */
export const CROSS_SECTION_FIELDS: Record<
  'deck' | 'slab' | 'girders' | 'anyGirder' | 'steel' | 'concrete',
  Field[]
> = {
  deck: [
    { key: 'curbWidth', label: 'Curb or barrier width (ft)', hint: 'The narrower side' },
    { key: 'skewDegrees', label: 'Skew (degrees)', hint: '0 for a square bridge' },
  ],
  slab: [
    { key: 'width', label: 'Slab width (ft)', hint: 'From edge to edge' },
    { key: 'thicknessIn', label: 'Slab thickness (in)' },
  ],
  girders: [
    { key: 'girderCount', label: 'Number of girders' },
    { key: 'girderSpacing', label: 'Girder spacing (ft)' },
    { key: 'overhang', label: 'Overhang (ft)', hint: 'Outer girder to deck edge' },
    { key: 'deckThicknessIn', label: 'Deck thickness (in)' },
    { key: 'deckConcreteKsi', label: 'Deck f′c (ksi)' },
    { key: 'haunchIn', label: 'Haunch (in)', optional: true },
    {
      key: 'deckSteelIn2PerFt',
      label: 'Deck bars (in²/ft)',
      hint: 'Transverse, each face; 0.4 if blank',
      optional: true,
    },
  ],
  anyGirder: [{ key: 'girder.depthIn', label: 'Girder depth (in)' }],
  steel: [
    { key: 'girder.webThicknessIn', label: 'Web thickness (in)' },
    { key: 'girder.topFlangeWidthIn', label: 'Top flange width (in)' },
    { key: 'girder.topFlangeThicknessIn', label: 'Top flange thickness (in)' },
    { key: 'girder.bottomFlangeWidthIn', label: 'Bottom flange width (in)' },
    { key: 'girder.bottomFlangeThicknessIn', label: 'Bottom flange thickness (in)' },
    { key: 'girder.yieldKsi', label: 'Yield stress (ksi)' },
  ],
  concrete: [
    { key: 'girder.areaIn2', label: 'Area (in²)' },
    { key: 'girder.inertiaIn4', label: 'Moment of inertia (in⁴)' },
    { key: 'girder.centroidIn', label: 'Centroid height (in)', hint: 'From the underside' },
    { key: 'girder.concreteKsi', label: 'Girder f′c (ksi)' },
  ],
};

/** The bridge's own cross-section, or what its rated sections already say of it. */
export function startingValues({ bridge, version }: StoredBridge): object {
  const [section] = bridge.units.flatMap(({ sections }) => sections);
  const looksLikeSlab = section?.material === 'reinforced-concrete' && section.girderSpacing === undefined;
  const girder = { kind: section?.material === 'steel' ? 'steel' : 'concrete' };
  const suggested = {
    kind: looksLikeSlab ? 'slab' : 'girders',
    girderSpacing: section?.girderSpacing,
    girder,
  };
  return {
    bridgeVersion: version,
    crossSection: { ratedGirders: 'all', ...suggested, ...bridge.crossSection },
    saveCrossSection: !bridge.crossSection,
    position: 'anywhere',
    line: 0,
    deflectionRatio: SYSTEM_DEFAULTS.deflectionRatio,
  };
}

/** The posted form as a request, which the service checks. */
export function requestFrom(values: FormValues, bridgeId: string, permit?: string): object {
  const problems: InputProblem[] = [];
  const number = (field: string, inFeet = false): number | undefined => {
    const text = textOf(values, field);
    const value = text === '' ? undefined : (inFeet ? parseFeet : parseDecimal)(text);
    if (!(value instanceof CellFault)) return value;
    problems.push({ field, message: value.message });
    return undefined;
  };
  const numbers = (...fields: Field[]): object =>
    Object.fromEntries(
      fields.map(({ key, label }) => [
        key.replace('girder.', ''),
        number(`crossSection.${key}`, label.endsWith('(ft)')),
      ]),
    );
  const { deck, slab, girders, anyGirder, steel, concrete } = CROSS_SECTION_FIELDS;
  const [kind, girderKind, ratedGirders] = ['kind', 'girder.kind', 'ratedGirders'].map((key) =>
    textOf(values, `crossSection.${key}`),
  );
  const crossSection =
    kind === 'slab'
      ? { kind, ...numbers(...slab, ...deck) }
      : {
          kind,
          ...numbers(...girders, ...deck),
          girder: {
            kind: girderKind,
            ...numbers(...anyGirder, ...(girderKind === 'steel' ? steel : concrete)),
          },
          ratedGirders: ratedGirders === 'all' ? undefined : ratedGirders,
        };
  const isHeld = textOf(values, 'position') === 'line';
  if (isHeld && textOf(values, 'line') === '')
    problems.push({ field: 'line', message: 'Give the distance, or 0 for the middle.' });
  const request = {
    bridgeId,
    bridgeVersion: number('bridgeVersion'),
    crossSection,
    saveCrossSection: textOf(values, 'saveCrossSection') === 'true',
    permit,
    line: isHeld ? number('line', true) : undefined,
    deflectionRatio: kind === 'girders' && girderKind === 'steel' ? number('deflectionRatio') : undefined,
  };
  refuseIfAny(problems);
  return request;
}
