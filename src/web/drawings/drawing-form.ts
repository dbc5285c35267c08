import { type Bridge, DEFAULT_ADTT } from '../../engine/bridge';
import { checkDrawing } from '../../engine/capacity/check-drawing';
import { type Drawing, DRAWING_KINDS } from '../../engine/capacity/drawing';
import { fieldsOf, flagsOf } from '../../engine/capacity/drawing-fields';
import { within } from '../../engine/input-checks';
import { InputError } from '../../engine/input-error';
import { parseDecimal, parseFeet } from '../../formats/form-cells';
import { type FormValues, textOf } from '../pages/form';
import { NumberReader } from '../pages/number-reader';

export const KIND_NAMES: Record<Drawing['kind'], string> = {
  steel: 'Steel girders',
  prestressed: 'Prestressed girders',
  't-beam': 'Concrete T-beams',
  slab: 'Concrete slab',
};

export function kindFrom(text: string | undefined): Drawing['kind'] | undefined {
  return DRAWING_KINDS.find((kind) => kind === text);
}

/** What the form starts with: the bridge's own values where it has them. */
export function startingValues(kind: Drawing['kind'], bridge?: Bridge): object {
  const drawing = bridge?.drawing;
  const spans = drawing?.spans ?? bridge?.units.at(0)?.spans;
  return {
    lanes: bridge?.lanes ?? 2,
    adtt: bridge?.adtt,
    drawing: {
      skewDegrees: 0,
      systemFactor: 1,
      ...(drawing?.kind === kind && drawing),
      kind,
      spans: spans?.join('+'),
    },
  };
}

export function readDrawingForm(
  kind: Drawing['kind'],
  values: FormValues,
): { drawing: Drawing; lanes: number; adtt: number } {
  const reader = new NumberReader();
  const read = (name: string, parse = parseDecimal): number | undefined =>
    reader.number(name, textOf(values, name), parse);
  const numbers = fieldsOf(kind).map(({ key, unit }) => [
    key,
    read(`drawing.${key}`, unit === 'ft' ? parseFeet : parseDecimal),
  ]);
  const drawing = {
    kind,
    spans: reader.list('drawing.spans', textOf(values, 'drawing.spans'), parseFeet) ?? [],
    ...Object.fromEntries(flagsOf(kind).map((flag) => [flag, textOf(values, `drawing.${flag}`) === 'true'])),
    ...Object.fromEntries(numbers.filter(([, value]) => value !== undefined)),
  } as Drawing;
  const form = { drawing, lanes: read('lanes') as number, adtt: read('adtt') ?? DEFAULT_ADTT };
  if (reader.problems.length === 0) return form;
  const unread = new Set(reader.problems.map(({ field }) => field));
  throw new InputError([
    ...reader.problems,
    ...within('drawing', checkDrawing(drawing)).filter(({ field }) => !unread.has(field)),
  ]);
}
