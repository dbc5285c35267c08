/** The items that are read, with their first and last columns in the fixed-width layout (coding guide, Appendix E). */
const LAYOUT = {
  state: ['001', 1, 3],
  number: ['008', 4, 18],
  recordType: ['005A', 19, 19],
  county: ['003', 30, 32],
  crosses: ['006A', 38, 61],
  carries: ['007', 63, 80],
  latitude: ['016', 130, 137],
  longitude: ['017', 138, 146],
  yearBuilt: ['027', 157, 160],
  lanes: ['028A', 161, 162],
  traffic: ['029', 165, 170],
  openStatus: ['041', 199, 199],
  service: ['042A', 200, 200],
  mainKind: ['043A', 202, 202],
  mainType: ['043B', 203, 204],
  approachKind: ['044A', 205, 205],
  approachType: ['044B', 206, 207],
  mainSpans: ['045', 208, 210],
  approachSpans: ['046', 211, 214],
  longestSpan: ['048', 218, 222],
  length: ['049', 223, 228],
  deck: ['058', 259, 259],
  superstructure: ['059', 260, 260],
  substructure: ['060', 261, 261],
  culvert: ['062', 263, 263],
  ratingMethod: ['063', 264, 264],
  operatingRating: ['064', 265, 267],
  postingLevel: ['070', 275, 275],
  direction: ['102', 358, 358],
  temporary: ['103', 359, 359],
  truckPercent: ['109', 370, 371],
} as const;

export interface Item {
  /** Its place among `ITEMS`. */
  index: number;
  /** As it ends a column's name, such as `043A`. */
  code: string;
  first: number;
  last: number;
}

export const ITEMS = Object.fromEntries(
  Object.entries(LAYOUT).map(([name, [code, first, last]], index) => [name, { index, code, first, last }]),
) as Record<keyof typeof LAYOUT, Item>;

/** How one of the two layouts is read. */
export interface NbiLayout {
  format: 'nbi-delimited' | 'nbi-fixed-width';
  /** Lines before the first record. */
  headerLines: number;
  /** Fixed-width lengths and ratings have an implied decimal point before their last digit. */
  impliedTenths: boolean;
  /** The text of each item by its index, or why the line cannot be split. */
  split(line: string): string[] | string;
}

export function itemName({ code }: Item): string {
  return `Item ${code.replace(/^0+/, '')}`;
}
