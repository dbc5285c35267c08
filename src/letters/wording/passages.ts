import { refuseIfAny, type InputProblem } from '../../engine/input-error';

export interface Passage {
  text: string;
  file: string;
  /** Of its `[name]` line. */
  row: number;
}

export const PLACEHOLDER = /\{\{\s*(\w+)\s*\}\}/g;
const NAME_LINE = /^\[([\w.-]+)\]\s*(.*)$/;

export function placeholdersOf({ text }: Passage): string[] {
  return [...text.matchAll(PLACEHOLDER)].map(([, name]) => name);
}

/** A passage starts at `[name]` and runs to the next. Lines that start with `#` are comments. */
export function parsePassages(source: string, file: string): Map<string, Passage> {
  const passages = new Map<string, Passage>();
  const problems: InputProblem[] = [];
  let current: Passage | undefined;
  source.split(/\r\n?|\n/).forEach((rawLine, i) => {
    const line = rawLine.trim();
    const refuse = (message: string): void => void problems.push({ file, row: i + 1, message });
    if (line.startsWith('#')) return;
    if (line.includes('\uFFFD') || line.includes('\0')) return refuse('Save the file as UTF-8.');
    if (/[{}]/.test(line.replace(PLACEHOLDER, '')))
      refuse('Braces are only for a placeholder such as {{ number }}.');

    const [, name, text] = NAME_LINE.exec(line) ?? [];
    if (name) {
      if (passages.has(name)) refuse(`The passage [${name}] is here twice.`);
      passages.set(name, (current = { text, file, row: i + 1 }));
    } else if (line.startsWith('['))
      refuse('A passage’s name is one word in square brackets, such as [title].');
    else if (current) current.text += `\n${line}`;
    else if (line) refuse('Text must follow a passage’s name, such as [title].');
  });
  refuseIfAny(problems);
  for (const passage of passages.values()) passage.text = passage.text.trim();
  return passages;
}
