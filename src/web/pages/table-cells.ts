import { runtime } from 'nunjucks';

/** A heading that starts with `#` marks a column of numbers. */
const NUMERIC = '#';

function attributeText(text: string): string {
  return text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * Gives each cell of rendered rows its column's heading, which a phone shows beside the value.
 * The rows are already escaped, so every tag found in them comes from a template.
 */
export function labelCells(rows: { toString(): string }, headings: readonly string[]): runtime.SafeString {
  let column = 0;
  const labeled = rows
    .toString()
    .replace(/<(tr|td|th)\b([^>]*)>/g, (tag, name: string, attributes: string) => {
      if (name === 'tr') {
        column = 0;
        return tag;
      }
      const heading = String(headings[column] ?? '');
      const span = Number(/colspan="(\d+)"/.exec(attributes)?.[1] ?? 1);
      column += span;
      if (span > 1) return tag;
      const numeric = heading.startsWith(NUMERIC);
      const label = attributeText(numeric ? heading.slice(1) : heading);
      return `<${name}${attributes} data-label="${label}"${numeric ? ' data-numeric' : ''}>`;
    });
  return new runtime.SafeString(labeled);
}
