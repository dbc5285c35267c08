import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, refuseIfAny, type InputProblem } from '../../engine/input-error';
import { packagePath } from '../../package-root';
import { refusePath } from '../../formats/disk';
import { parsePassages, PLACEHOLDER, placeholdersOf, type Passage } from './passages';

export type Values = Readonly<Record<string, string | number>>;
type Passages = ReadonlyMap<string, Passage>;

const parsed = new Map<string, { stamp: string; passages: Passages }>();

/** An edit shows in the next letter, without a restart. */
function passagesIn(file: string): Passages {
  try {
    const { mtimeMs, ctimeMs, size } = statSync(file);
    const stamp = `${mtimeMs} ${ctimeMs} ${size}`;
    const known = parsed.get(file);
    if (known?.stamp === stamp) return known.passages;
    const passages = parsePassages(readFileSync(file, 'utf8'), file);
    parsed.set(file, { stamp, passages });
    return passages;
  } catch (error) {
    return refusePath(file, error);
  }
}

function unknownPlaceholder({ file, row }: Passage, name: string, known: readonly string[]): InputProblem {
  const choices = known.length > 0 ? `It can use ${[...new Set(known)].join(', ')}.` : 'It can use none.';
  return { file, row, message: `This passage has no placeholder {{ ${name} }}. ${choices}` };
}

/** Checks every passage now, so that a fault in a rare one does not wait for the letter that needs it. */
function checkOverrides(overrides: Passages, builtIn: Passages, shared: Values): InputProblem[] {
  return [...overrides].flatMap(([name, passage]) => {
    const original = builtIn.get(name);
    if (!original)
      return [{ file: passage.file, row: passage.row, message: `There is no passage [${name}].` }];
    const known = [...placeholdersOf(original), ...Object.keys(shared)];
    return placeholdersOf(passage)
      .filter((placeholder) => !known.includes(placeholder))
      .map((placeholder) => unknownPlaceholder(passage, placeholder, known));
  });
}

/** The passages of `templates/letters/<name>.txt`, under those of the same file in the data folder. */
export class Wording {
  private readonly file: string;
  private readonly builtIn: Passages;
  private readonly overrides: Passages;

  /** Any passage may use the `shared` values. */
  constructor(
    name: string,
    dataDir: string,
    private readonly shared: Values = {},
  ) {
    const path = ['templates', 'letters', `${name}.txt`];
    const override = join(dataDir, ...path);
    this.file = packagePath(...path);
    this.builtIn = passagesIn(this.file);
    this.overrides = statSync(override, { throwIfNoEntry: false }) ? passagesIn(override) : new Map();
    refuseIfAny(checkOverrides(this.overrides, this.builtIn, shared));
  }

  say(name: string, values: Values = {}): string {
    const passage = this.overrides.get(name) ?? this.builtIn.get(name);
    if (!passage) throw new InputError({ file: this.file, message: `The passage [${name}] is missing.` });
    return passage.text.replace(PLACEHOLDER, (_, placeholder: string) => {
      const source = [values, this.shared].find((candidate) => Object.hasOwn(candidate, placeholder));
      if (source) return String(source[placeholder]);
      throw new InputError(
        unknownPlaceholder(passage, placeholder, Object.keys({ ...values, ...this.shared })),
      );
    });
  }

  /** A passage with one item to a line. */
  items(name: string, values?: Values): string[] {
    return this.say(name, values).split('\n').filter(Boolean);
  }
}
