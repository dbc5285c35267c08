import { ITEMS, type NbiLayout } from './items';

const ALL_ITEMS = Object.values(ITEMS);
/** Editors strip trailing spaces, so a record need only reach the end of its rating. */
const SHORTEST_RECORD = ITEMS.operatingRating.last;
/** A state code, a record type, coordinates, item 41 and the digits of items 42 to 45, each in its place. */
const RECORD = /^\d\d[\d ].{15}[12A-Z].{110}[\d ]{17}.{52}[A-Z ][\d ]{11}.{57,250}$/m;

function split(line: string): string[] | string {
  if (line.length < SHORTEST_RECORD)
    return `The record is cut short: it has ${line.length} characters of 432.`;
  // Item 41 is a letter between digits, so it shows whether the columns have slipped.
  if (/\d/.test(line[ITEMS.openStatus.first - 1]))
    return 'The columns are out of place: item 41 is not a letter.';
  return ALL_ITEMS.map(({ first, last }) => line.slice(first - 1, last).trim());
}

export function fixedWidthLayout(opening: string): NbiLayout | undefined {
  return RECORD.test(opening)
    ? { format: 'nbi-fixed-width', headerLines: 0, impliedTenths: true, split }
    : undefined;
}
