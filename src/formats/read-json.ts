import { textOf } from './decode-text';
import { FILE_LIMITS } from './file-limits';
import type { Report } from './report';
import { refuseIfLarger, type Source } from './source';

export type JsonObject = Record<string, unknown>;

/** A title such as "[Draft] ratings" does not make a table JSON. */
export function looksLikeJson(opening: string): boolean {
  return /^\s*(\{\s*(["'}/]|\w+\s*:|$)|\[\s*([[{\]"\d]|$))/.test(opening);
}

export async function readJson(source: Source, report: Report): Promise<unknown> {
  refuseIfLarger(source.name, source.size, FILE_LIMITS.jsonBytes);
  let text = '';
  for await (const piece of textOf(source, report)) text += piece;
  try {
    // Many programs write null for a value that is absent.
    return JSON.parse(text, (_key, value: unknown) => value ?? undefined);
  } catch (error) {
    const cause = (error as Error).message;
    const position = /position (\d+)/.exec(cause)?.[1];
    const row = position ? text.slice(0, Number(position)).split('\n').length : undefined;
    throw report.refusal({ row, message: `This is not valid JSON: ${cause}.` });
  }
}

/** A misspelled field must not pass as an absent one. */
export function checkFields(
  object: JsonObject,
  known: readonly string[],
  path: string,
  report: Pick<Report, 'add'>,
): void {
  for (const key of Object.keys(object)) {
    if (known.includes(key)) continue;
    const message = `There is no such field. The fields are ${known.join(', ')}.`;
    report.add({ field: path ? `${path}.${key}` : key, message });
  }
}
