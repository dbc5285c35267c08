import type { Bridge, Section } from '../../../engine/bridge';
import { LIMITS } from '../../../engine/limits';
import { type FormValues, listOf, textOf } from '../../pages/form';
import { SECTION_NUMBERS } from './section-fields';

type Texts = Record<string, string>;

export interface UnitDraft {
  name: string;
  spans: string;
  stiffness: string;
  sections: Texts[];
}

/** The form's text. Its field names are the paths that `checkBridge` reports. */
export interface BridgeDraft {
  id: string;
  name: string;
  lanes: string;
  adtt: string;
  status: string;
  notGoverning: string[];
  'location.latitude': string;
  'location.longitude': string;
  note: string;
  reason: string;
  version: string;
  units: UnitDraft[];
}

const SECTION_TEXTS = [
  'effect',
  'material',
  ...Object.keys(SECTION_NUMBERS),
  'service.limitState',
  'service.liveLoadCapacity',
];
/** More sections than this would make a form too heavy to use. */
const MOST_SECTIONS_SHOWN = 200;

const text = (value: string | number | undefined): string => String(value ?? '');

export function showsUnits({ units }: Bridge): boolean {
  return units.reduce((count, { sections }) => count + sections.length, 0) <= MOST_SECTIONS_SHOWN;
}

/** A new section starts with what it most likely shares with the one before. */
export function newSection(before: Texts = {}): Texts {
  const {
    material = 'steel',
    phi = '1',
    conditionRating = '',
    systemFactor = '1',
    girderSpacing = '',
  } = before;
  return { effect: 'positive-moment', material, phi, conditionRating, systemFactor, girderSpacing };
}

export const newUnit = (): UnitDraft => ({ name: '', spans: '', stiffness: '', sections: [newSection()] });

function sectionDraft({ service, ...values }: Section): Texts {
  const all: Record<string, string | number | undefined> = {
    ...values,
    'service.limitState': service?.limitState,
    'service.liveLoadCapacity': service?.liveLoadCapacity,
  };
  return Object.fromEntries(SECTION_TEXTS.map((field) => [field, text(all[field])]));
}

export function draftOf(bridge: Bridge, version: number): BridgeDraft {
  return {
    id: bridge.id,
    name: text(bridge.name),
    lanes: text(bridge.lanes),
    adtt: text(bridge.adtt),
    status: bridge.status,
    notGoverning: [...bridge.notGoverning],
    'location.latitude': text(bridge.location?.latitude),
    'location.longitude': text(bridge.location?.longitude),
    note: text(bridge.note),
    reason: '',
    version: text(version),
    units: (showsUnits(bridge) ? bridge.units : []).map(({ name, spans, stiffness, sections }) => ({
      name: text(name),
      spans: spans.join('+'),
      stiffness: stiffness?.join('+') ?? '',
      sections: sections.map(sectionDraft),
    })),
  };
}

/** The paths `list.0`, `list.1` and on, for as long as the form has `field` under them. */
function pathsIn(values: FormValues, list: string, field: string, most: number): string[] {
  const paths: string[] = [];
  while (paths.length <= most && `${list}.${paths.length}.${field}` in values)
    paths.push(`${list}.${paths.length}`);
  return paths;
}

export function postedDraft(values: FormValues): BridgeDraft {
  const textsOf = <Field extends string>(prefix: string, fields: readonly Field[]): Record<Field, string> =>
    Object.fromEntries(fields.map((field) => [field, textOf(values, prefix + field)])) as Record<
      Field,
      string
    >;
  return {
    ...textsOf('', [
      'id',
      'name',
      'lanes',
      'adtt',
      'status',
      'location.latitude',
      'location.longitude',
      'note',
      'reason',
      'version',
    ]),
    notGoverning: listOf(values, 'notGoverning'),
    units: pathsIn(values, 'units', 'spans', LIMITS.units).map((unit) => ({
      ...textsOf(`${unit}.`, ['name', 'spans', 'stiffness']),
      sections: pathsIn(values, `${unit}.sections`, 'effect', LIMITS.sections).map((section) =>
        textsOf(`${section}.`, SECTION_TEXTS),
      ),
    })),
  };
}

/** The draft as the form posts it, one value to a field name. */
export function flatValues({ units, ...own }: BridgeDraft): FormValues {
  const values: FormValues = { ...own };
  units.forEach(({ sections, ...unit }, u) => {
    for (const [field, value] of Object.entries(unit)) values[`units.${u}.${field}`] = value;
    sections.forEach((section, s) => {
      for (const [field, value] of Object.entries(section))
        values[`units.${u}.sections.${s}.${field}`] = value;
    });
  });
  return values;
}
