import { type Bridge, DEFAULT_ADTT, type Section, type Unit } from '../../../engine/bridge';
import { NumberReader } from '../../pages/number-reader';
import { checkBridge } from '../../../engine/check-bridge';
import { InputError } from '../../../engine/input-error';
import { parseDecimal, parseFeet } from '../../../formats/form-cells';
import { type BridgeDraft, showsUnits, type UnitDraft } from './bridge-draft';
import { SECTION_NUMBERS } from './section-fields';

const LENGTHS = ['at', 'girderSpacing', 'effectiveSpan'];

class DraftReader extends NumberReader {
  section(path: string, texts: Record<string, string>): Section {
    const read = (field: string): number | undefined =>
      this.number(`${path}.${field}`, texts[field], LENGTHS.includes(field) ? parseFeet : parseDecimal);
    const limitState = texts['service.limitState'] || undefined;
    const liveLoadCapacity = read('service.liveLoadCapacity');
    return {
      effect: texts.effect,
      material: texts.material,
      ...Object.fromEntries(Object.keys(SECTION_NUMBERS).map((field) => [field, read(field)])),
      service: (limitState ?? liveLoadCapacity) === undefined ? undefined : { limitState, liveLoadCapacity },
    } as Section;
  }

  unit(path: string, { name, spans, stiffness, sections }: UnitDraft): Unit {
    return {
      name: name || undefined,
      spans: this.list(`${path}.spans`, spans, parseFeet) ?? [],
      stiffness: this.list(`${path}.stiffness`, stiffness),
      sections: sections.map((texts, i) => this.section(`${path}.sections.${i}`, texts)),
    } as Unit;
  }
}

/** The bridge that a draft describes. What the form does not show is kept from `before`. */
export function readDraft(draft: BridgeDraft, before?: Bridge): Bridge {
  const reader = new DraftReader();
  const latitude = reader.number('location.latitude', draft['location.latitude']);
  const longitude = reader.number('location.longitude', draft['location.longitude']);
  const bridge = {
    ...before,
    id: before?.id ?? draft.id,
    name: draft.name || undefined,
    lanes: reader.number('lanes', draft.lanes),
    adtt: reader.number('adtt', draft.adtt) ?? DEFAULT_ADTT,
    status: draft.status,
    notGoverning: draft.notGoverning,
    units:
      before && !showsUnits(before)
        ? before.units
        : draft.units.map((unit, i) => reader.unit(`units.${i}`, unit)),
    note: draft.note.replaceAll('\r\n', '\n') || undefined,
    location: (latitude ?? longitude) === undefined ? undefined : { latitude, longitude },
  } as Bridge;
  if (reader.problems.length === 0) return bridge;
  const unread = new Set(reader.problems.map(({ field }) => field));
  const others = checkBridge({ ...bridge, refinements: undefined }).filter(({ field }) => !unread.has(field));
  throw new InputError([...reader.problems, ...others]);
}
