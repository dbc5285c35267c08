import { InputError, type InputProblem } from './input-error';

/** Shared by every passing check, so that a clean file of many rows allocates nothing. */
export const NO_PROBLEMS: readonly InputProblem[] = Object.freeze([]);

function shown(value: unknown): string {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' ? `"${value.slice(0, 40)}"` : `of type ${typeof value}`;
}

/** `subject` starts the message, such as "The axle weight"; `unit` follows the bounds. */
export function checkNumber(
  field: string,
  value: unknown,
  subject: string,
  least: number,
  most: number,
  unit = '',
): readonly InputProblem[] {
  if (typeof value === 'number' && value >= least && value <= most) return NO_PROBLEMS;
  if (value === undefined || value === null) return [{ field, message: `${subject} is missing.` }];
  const bounds = `from ${least} to ${most}${unit && ` ${unit}`}`;
  return [{ field, message: `${subject} must be a number ${bounds}, but is ${shown(value)}.` }];
}

export const checkOptionalNumber: typeof checkNumber = (field, value, subject, least, most, unit) =>
  value === undefined ? NO_PROBLEMS : checkNumber(field, value, subject, least, most, unit);

export const checkWholeNumber: typeof checkNumber = (field, value, subject, least, most, unit) =>
  typeof value === 'number' && !Number.isInteger(value)
    ? [{ field, message: `${subject} must be a whole number from ${least} to ${most}, but is ${value}.` }]
    : checkNumber(field, value, subject, least, most, unit);

export function checkChoice(
  field: string,
  value: unknown,
  subject: string,
  choices: readonly unknown[],
): readonly InputProblem[] {
  if (choices.includes(value)) return NO_PROBLEMS;
  const found = value === undefined || value === null ? 'is missing' : `is ${shown(value)}`;
  return [{ field, message: `${subject} must be one of ${choices.join(', ')}, but ${found}.` }];
}

export function checkText(
  field: string,
  value: unknown,
  subject: string,
  longest: number,
): readonly InputProblem[] {
  if (typeof value !== 'string' || value.trim() === '')
    return [{ field, message: `${subject} is missing, or is not text.` }];
  if (value.length > longest) return [{ field, message: `${subject} is longer than ${longest} characters.` }];
  return value.includes('\0') ? [{ field, message: `${subject} holds a null character.` }] : NO_PROBLEMS;
}

export function checkList(
  field: string,
  value: unknown,
  items: string,
  least: number,
  most: number,
): readonly InputProblem[] {
  if (!Array.isArray(value)) return [{ field, message: `The list of ${items} is missing.` }];
  if (value.length > most)
    return [{ field, message: `There are ${value.length} ${items}; the limit is ${most}.` }];
  return value.length < least ? [{ field, message: `There are no ${items}.` }] : NO_PROBLEMS;
}

export function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Puts problems under the field that holds them. */
export function within(parent: string, problems: readonly InputProblem[]): readonly InputProblem[] {
  if (problems.length === 0) return NO_PROBLEMS;
  return problems.map((problem) => ({
    ...problem,
    field: problem.field ? `${parent}.${problem.field}` : parent,
  }));
}

/** Puts the faults that `read` finds under the field that holds its input. */
export function readWithin<T>(field: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(within(field, error.problems)) : error;
  }
}

/** Checks each object of a list, naming it by its index. */
export function checkEach<T>(
  field: string,
  items: readonly T[],
  check: (item: T, index: number) => readonly InputProblem[],
): readonly InputProblem[] {
  const problems: InputProblem[] = [];
  for (let i = 0; i < items.length; i++) {
    const found = isRecord(items[i]) ? check(items[i], i) : [{ message: 'This must be an object.' }];
    if (found.length > 0) problems.push(...within(`${field}.${i}`, found));
  }
  return problems;
}

/** All the problems of several checks. */
export function allOf(...checks: (readonly InputProblem[])[]): readonly InputProblem[] {
  for (const problems of checks) if (problems.length > 0) return checks.flat();
  return NO_PROBLEMS;
}
