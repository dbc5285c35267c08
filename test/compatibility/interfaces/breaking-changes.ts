import type { Interface, Shape } from './shape';

interface Place {
  path: string;
  /** Whether the program supplies this value, or receives it. */
  supplied: boolean;
  /** The shapes being compared further up, so that a recursive type ends. */
  within: Shape[];
}

const LOWER_LIMITS = ['minimum', 'minLength', 'minItems'] as const;
const UPPER_LIMITS = ['maximum', 'maxLength', 'maxItems'] as const;

function resolve(shape: Shape, from: Interface): Shape {
  const { $ref, allOf, ...own } = shape;
  const parts = $ref ? [from.definitions![$ref.split('/').pop()!]] : (allOf ?? []);
  return parts.reduce<Shape>((merged, part) => {
    const next = resolve(part, from);
    const required = [...(merged.required ?? []), ...(next.required ?? [])];
    return { ...next, ...merged, properties: { ...next.properties, ...merged.properties }, required };
  }, own);
}

function keepsType({ type: before }: Shape, { type: now }: Shape, supplied: boolean): boolean {
  const [narrow, wide] = supplied ? [before, now] : [now, before];
  return (
    before === undefined ||
    wide === undefined ||
    narrow === wide ||
    (narrow === 'integer' && wide === 'number')
  );
}

function* inputChanges(before: Shape, now: Shape): Generator<string> {
  if (before.nullable && !now.nullable) yield 'no longer takes null';
  if (now.enum && !before.enum) yield 'now takes only some values';
  if (before.default !== undefined && JSON.stringify(before.default) !== JSON.stringify(now.default))
    yield 'has another default';
  for (const limit of LOWER_LIMITS)
    if ((now[limit] ?? -Infinity) > (before[limit] ?? -Infinity)) yield `has a higher ${limit}`;
  for (const limit of UPPER_LIMITS)
    if ((now[limit] ?? Infinity) < (before[limit] ?? Infinity)) yield `has a lower ${limit}`;
  for (const name of now.required ?? []) if (!before.required?.includes(name)) yield `now requires ${name}`;
}

function* outputChanges(before: Shape, now: Shape): Generator<string> {
  for (const name of before.required ?? []) {
    if (now.properties?.[name] && !now.required?.includes(name)) yield `may now lack ${name}`;
  }
}

/** What would break a program written against `earlier`. Additions break none. */
export function breakingChanges(earlier: Interface, current: Interface): string[] {
  function compare(earlierShape: Shape, currentShape: Shape | undefined, place: Place): string[] {
    const { path, supplied, within } = place;
    if (!currentShape) return [`${path} is gone`];
    if (within.includes(earlierShape)) return [];
    const [before, now] = [resolve(earlierShape, earlier), resolve(currentShape, current)];
    const inner = { ...place, within: [...within, earlierShape] };
    const newlyNull = !supplied && now.nullable && !before.nullable && (before.type ?? before.oneOf);
    const changes =
      before.oneOf || now.oneOf ? compareChoices(before, now, inner) : compareOne(before, now, inner);
    return newlyNull ? [`${path} may now be null`, ...changes] : changes;
  }

  /** Each earlier choice needs a current one that keeps it. The nearest is reported. */
  function compareChoices(before: Shape, now: Shape, place: Place): string[] {
    const choicesOf = (shape: Shape) =>
      (shape.oneOf ?? [shape]).map((choice) => ({ nullable: shape.nullable, ...choice }));
    return choicesOf(before).flatMap((choice) => {
      const { type } = resolve(choice, earlier);
      const alike = choicesOf(now).filter((candidate) => resolve(candidate, current).type === type);
      const candidates = (alike.length > 0 ? alike : choicesOf(now)).map((candidate) =>
        compare(choice, candidate, place),
      );
      return candidates.sort((a, b) => a.length - b.length)[0];
    });
  }

  function compareOne(before: Shape, now: Shape, place: Place): string[] {
    const { path, supplied } = place;
    if (!keepsType(before, now, supplied)) return [`${path} was ${before.type} and is ${now.type}`];
    const lostValues = (before.enum ?? []).filter((value) => now.enum && !now.enum.includes(value));
    const own = [
      ...lostValues.map((value) => `has lost the value ${JSON.stringify(value)}`),
      ...(supplied ? inputChanges(before, now) : outputChanges(before, now)),
    ];
    const part = (key: 'items' | 'takes' | 'gives', suffix: string, flips = false) =>
      before[key]
        ? compare(before[key], now[key], { ...place, path: path + suffix, supplied: supplied !== flips })
        : [];
    return [
      ...own.map((change) => `${path} ${change}`),
      ...Object.entries(before.properties ?? {}).flatMap(([name, shape]) =>
        compare(shape, now.properties?.[name], { ...place, path: `${path} > ${name}` }),
      ),
      ...part('items', '[]'),
      ...part('takes', ': input', true),
      ...part('gives', ': output'),
    ];
  }

  return Object.entries(earlier.offers).flatMap(([path, shape]) =>
    compare(shape, current.offers[path], { path, supplied: false, within: [] }),
  );
}
