export interface FieldChange {
  field: string;
  before?: string;
  after?: string;
}

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;

const textOf = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

function fieldsOf(value: unknown, path: string[] = []): [string, string][] {
  if (value === null || value === undefined) return [];
  const field = path.join('.') || 'value';
  if (!isNested(value)) return [[field, textOf(value)]];
  if (Array.isArray(value) && !value.some(isNested)) return [[field, value.map(textOf).join(', ')]];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, [...path, key]));
}

/** Two JSON values side by side, one row for each innermost field. */
export function compareFields(
  before: unknown,
  after: unknown,
): Record<'changed' | 'unchanged', FieldChange[]> {
  const [old, current] = [before, after].map((value) => new Map(fieldsOf(value)));
  const rows = [...new Set([...current.keys(), ...old.keys()])].map((field) => ({
    field,
    before: old.get(field),
    after: current.get(field),
  }));
  return {
    changed: rows.filter((row) => row.before !== row.after),
    unchanged: rows.filter((row) => row.before === row.after),
  };
}
