import type { Report } from '../report';
import { itemName, ITEMS, type NbiLayout } from './items';

const APOSTROPHE = 39;
const QUOTE = 34;
const HEADER = /STRUCTURE[_ ]?NUMBER[_ ]?008/i;
const ESSENTIAL = [
  ITEMS.state,
  ITEMS.number,
  ITEMS.openStatus,
  ITEMS.mainKind,
  ITEMS.mainType,
  ITEMS.mainSpans,
  ITEMS.longestSpan,
  ITEMS.ratingMethod,
  ITEMS.operatingRating,
];

/**
 * Where wrapped text ends. FHWA does not escape an apostrophe inside it, so one closes the text only if a
 * delimiter follows, and then no bare word.
 */
function wrappedEnd(line: string, start: number, delimiter: string): number {
  const closing = line[start] + delimiter;
  for (let at = line.indexOf(closing, start + 1); at >= 0; at = line.indexOf(closing, at + 1)) {
    const closes =
      line[start] === '"'
        ? (line.slice(start, at).match(/"/g)?.length ?? 0) % 2 === 1
        : !/^ ?[A-Za-z][A-Za-z .]/.test(line.slice(at + 2, at + 5));
    if (closes) return at + 1;
  }
  return line.endsWith(line[start]) ? line.length : start;
}

function unwrapped(cell: string): string {
  const text = /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
  return (/^'.*'$/.test(text) ? text.slice(1, -1) : text).trim();
}

/** Finds every cell's end but cuts out only those of `itemAt`, a quarter of them. Returns the count of cells. */
function scan(line: string, delimiter: string, itemAt: readonly number[], values: string[]): number {
  const delimiterCode = delimiter.charCodeAt(0);
  let count = 0;
  for (let start = 0; start <= line.length; count++) {
    const first = start < line.length ? line.charCodeAt(start) : 0;
    const wrapped = first === APOSTROPHE || first === QUOTE;
    let end = wrapped ? wrappedEnd(line, start, delimiter) : start;
    while (end < line.length && line.charCodeAt(end) !== delimiterCode) end++;
    const item = count < itemAt.length ? itemAt[count] : -1;
    if (item >= 0) values[item] = wrapped ? unwrapped(line.slice(start, end)) : line.slice(start, end).trim();
    start = end + 1;
  }
  return count;
}

/** Columns are found by the item number that ends their names, as FHWA's files have from 123 to 137 of them. */
export function delimitedLayout(opening: string, report: Report): NbiLayout | undefined {
  const lines = opening.split('\n', 20);
  const headerAt = lines.findIndex((line) => HEADER.test(line));
  if (headerAt < 0) return undefined;
  const delimiter = /[,;\t|]/.exec(lines[headerAt])?.[0] ?? ',';
  const codes = lines[headerAt]
    .split(delimiter)
    .map((name) => /\D(\d{3}[A-D]?)$/.exec(unwrapped(name.trim()).toUpperCase())?.[1]);
  for (const item of ESSENTIAL.filter(({ code }) => !codes.includes(code))) {
    report.add({
      row: headerAt + 1,
      message: `${itemName(item)} is missing: no column's name ends in _${item.code}.`,
    });
  }
  report.refuseIfFailed();
  const items = Object.values(ITEMS);
  const itemAt = codes.map((code, i) =>
    codes.indexOf(code) === i ? items.findIndex((item) => item.code === code) : -1,
  );
  const split = (line: string): string[] | string => {
    const values = items.map(() => '');
    const count = scan(line, delimiter, itemAt, values);
    return count === codes.length ? values : `The row has ${count} cells and the header has ${codes.length}.`;
  };
  return { format: 'nbi-delimited', headerLines: headerAt + 1, impliedTenths: false, split };
}
