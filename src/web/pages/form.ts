import { describeProblem, type InputProblem } from '../../engine/input-error';
import { problemFrom } from '../../http/problem';

/** A posted form or a query string, before it is read. */
export type FormValues = Record<string, unknown>;

/** Refusals that the person at the form can do something about. */
const CORRECTABLE_STATUSES = [400, 409, 413, 422, 429, 503];

/** The trimmed text of a field, or '' if it was not sent. */
export function textOf(values: FormValues | undefined, name: string): string {
  return listOf(values, name).at(-1) ?? '';
}

/** Every value of a field that may be repeated. */
export function listOf(values: FormValues | undefined, name: string): string[] {
  return [values?.[name]]
    .flat()
    .filter((value) => typeof value === 'string')
    .map((value) => value.trim());
}

/** The named fields that hold text, so that a blank one counts as left out. */
export function filledIn(values: FormValues | undefined, names: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    names.map((name) => [name, textOf(values, name)] as const).filter(([, text]) => text),
  );
}

export function refusalOf(error: unknown): { status: number; problems: readonly InputProblem[] } | undefined {
  const { status, detail, errors } = problemFrom(error);
  if (!CORRECTABLE_STATUSES.includes(status)) return undefined;
  return { status, problems: errors ?? [{ message: detail }] };
}

export function fieldId(name: string): string {
  return `field-${name.replace(/[^\w-]/g, '-')}`;
}

/** "is required" reads as "Name is required", and a whole sentence as "Name: …". */
function labeled(label: string, message: string): string {
  return /^(is|are|must|should|cannot|may|has|have|needs|does|was)\b/.test(message)
    ? `${label} ${message}`
    : `${label}: ${message}`;
}

/** What a form shows: its values, and its problems by field name. The form macros read it as `form`. */
export class Form {
  private readonly labels = new Map<string, string>();

  constructor(
    readonly values: object = {},
    readonly problems: readonly InputProblem[] = [],
  ) {}

  /** `axles.0.weight` is found under that very name, as posted, or along that path in nested values. */
  value(name: string): unknown {
    const step = (value: unknown, key: string): unknown =>
      typeof value === 'object' && value && Object.hasOwn(value, key)
        ? (value as FormValues)[key]
        : undefined;
    return step(this.values, name) ?? name.split('.').reduce(step, this.values) ?? '';
  }

  /** Whether an option, in any form that the macros take, is among a field's values. */
  chose(
    name: string,
    option: string | number | boolean | { value?: string | number; key?: string },
  ): boolean {
    const value = typeof option === 'object' ? (option.value ?? option.key) : option;
    return [this.value(name)].flat().some((given) => String(given) === String(value));
  }

  /** The message to show at a field. Asking tells the summary that the field is on the page. */
  error(name: string, label: string): string {
    this.labels.set(name, label);
    const own = this.problems.filter(({ field }) => field === name);
    return own.map(({ message }) => (/^[a-z]/.test(message) ? labeled(label, message) : message)).join(' ');
  }

  hasProblemUnder(prefix: string): boolean {
    return this.problems.some(({ field }) => field?.startsWith(prefix));
  }

  /** Each problem, with the id of its field or of the nearest group that holds it. */
  summary(): { text: string; id?: string }[] {
    return this.problems.map((problem) => {
      const path = problem.field?.split('.') ?? [];
      const label = this.labels.get(path.join('.'));
      if (label) return { text: labeled(label, problem.message), id: fieldId(path.join('.')) };
      while (path.length > 0 && !this.labels.has(path.join('.'))) path.pop();
      return { text: describeProblem(problem), id: path.length > 0 ? fieldId(path.join('.')) : undefined };
    });
  }
}
