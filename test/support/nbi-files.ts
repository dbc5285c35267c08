/** Each item's column name, and its first column and width in Appendix E of FHWA's coding guide. */
const LAYOUT: [name: string, first: number, width: number, usual: string][] = [
  ['STATE_CODE_001', 1, 3, '50'],
  ['STRUCTURE_NUMBER_008', 4, 15, '        0012340'],
  ['RECORD_TYPE_005A', 19, 1, '1'],
  ['COUNTY_CODE_003', 30, 3, '11 '],
  ['FEATURES_DESC_006A', 38, 24, "'MILL BROOK'"],
  ['FACILITY_CARRIED_007', 63, 18, "'MAIN ST'"],
  ['LAT_016', 130, 8, '44303600'],
  ['LONG_017', 138, 9, '072150000'],
  ['YEAR_BUILT_027', 157, 4, '1970'],
  ['TRAFFIC_LANES_ON_028A', 161, 2, '2'],
  ['ADT_029', 165, 6, '10000'],
  ['NAV_HORR_CLR_MT_040', 194, 5, '0'],
  ['OPEN_CLOSED_POSTED_041', 199, 1, 'A'],
  ['SERVICE_ON_042A', 200, 1, '1'],
  ['STRUCTURE_KIND_043A', 202, 1, '3'],
  ['STRUCTURE_TYPE_043B', 203, 2, '02'],
  ['APPR_KIND_044A', 205, 1, '0'],
  ['APPR_TYPE_044B', 206, 2, '00'],
  ['MAIN_UNIT_SPANS_045', 208, 3, '1'],
  ['APPR_SPANS_046', 211, 4, '0'],
  ['MAX_SPAN_LEN_MT_048', 218, 5, '30.5'],
  ['STRUCTURE_LEN_MT_049', 223, 6, '31.7'],
  ['DECK_COND_058', 259, 1, '7'],
  ['SUPERSTRUCTURE_COND_059', 260, 1, '6'],
  ['SUBSTRUCTURE_COND_060', 261, 1, '7'],
  ['CULVERT_COND_062', 263, 1, 'N'],
  ['OPR_RATING_METH_063', 264, 1, '1'],
  ['OPERATING_RATING_064', 265, 3, '64.8'],
  ['POSTING_EVAL_070', 275, 1, '5'],
  ['TRAFFIC_DIRECTION_102', 358, 1, '2'],
  ['TEMP_STRUCTURE_103', 359, 1, ''],
  ['PERCENT_ADT_TRUCK_109', 370, 2, '10'],
];

/** Cells by column name; those left out are a sound simple span's. */
export type NbiRecord = Record<string, string>;

export function delimitedNbi(...records: NbiRecord[]): string {
  const lines = records.map((record) => LAYOUT.map(([name, , , usual]) => record[name] ?? usual));
  return [LAYOUT.map(([name]) => name), ...lines].map((cells) => `${cells.join(',')}\r\n`).join('');
}

function fixedCell(name: string, cell: string, width: number): string {
  const text = cell.replace(/^'(.*)'$/, '$1');
  if (name.endsWith('_001')) return `${text}1`;
  if (/_0(06A|07|08)$/.test(name) || text.trim() === '') return text.padEnd(width).slice(0, width);
  return (/_MT_|_064/.test(name) ? String(Math.round(Number(text) * 10)) : text.trim()).padStart(width, '0');
}

export function fixedWidthNbi(...records: NbiRecord[]): string {
  const line = (record: NbiRecord): string =>
    LAYOUT.reduce(
      (text, [name, first, width, usual]) =>
        text.padEnd(first - 1) + fixedCell(name, record[name] ?? usual, width),
      '',
    ).padEnd(432);
  return records.map((record) => `${line(record)}\r\n`).join('');
}
