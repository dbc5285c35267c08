export type Cell = string | number | null | undefined;

const NUMERIC = /^[-−+]?[\d.,]+%?$|^–$/;

/** Control characters in a user's text must not reach the terminal as commands. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

export function print(...lines: string[]): void {
  process.stdout.write(`${printable(lines.join('\n'))}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

export function warn(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

export function fixed(value: number | null | undefined, digits: number): string {
  return value === null || value === undefined ? '–' : value.toFixed(digits);
}

/** Aligned columns, with columns of numbers set to the right. */
export function table(headings: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const cells = rows.map((row) => row.map((cell) => String(cell ?? '–').replace(/\n/g, ' ')));
  const columns = headings.map((heading, i) => ({
    width: cells.reduce((widest, row) => Math.max(widest, row[i].length), heading.length),
    numeric: cells.length > 0 && cells.every((row) => NUMERIC.test(row[i])),
  }));
  const line = (row: readonly string[]): string =>
    columns
      .map(({ width, numeric }, i) => (numeric ? row[i].padStart(width) : row[i].padEnd(width)))
      .join('  ')
      .trimEnd();
  return [headings, columns.map(({ width }) => '-'.repeat(width)), ...cells].map(line).join('\n');
}

const ITEMS_PER_WRITE = 2000;

/** One JSON object that ends with a list too long to hold as one string. */
export async function printJsonList(head: object, key: string, items: readonly unknown[]): Promise<void> {
  process.stdout.write(JSON.stringify({ ...head, [key]: [] }).slice(0, -2));
  for (let start = 0; start < items.length; start += ITEMS_PER_WRITE) {
    const text = JSON.stringify(items.slice(start, start + ITEMS_PER_WRITE)).slice(1, -1);
    const failure = await new Promise((written) =>
      process.stdout.write(start > 0 ? `,${text}` : text, written),
    );
    if (failure) return;
  }
  process.stdout.write(']}\n');
}
