import { strToU8, zipSync } from 'fflate';
import { InputError, type InputProblem } from '../../src/engine/input-error';
import { PACKAGE_PARTS, SHEET_PATH } from '../../src/formats/xlsx/package-parts';

export const named = (content: string | Uint8Array, name = 'sample.csv') => ({
  name,
  bytes: typeof content === 'string' ? Buffer.from(content) : content,
});

/** The problems that a reading is refused with. Any other ending fails the test. */
export async function problemsOf(reading: Promise<unknown>): Promise<readonly InputProblem[]> {
  const ending = await reading.catch((error: unknown) => error);
  if (ending instanceof InputError) return ending.problems;
  throw new Error(
    `Expected a refusal, but got ${ending instanceof Error ? ending.stack : JSON.stringify(ending)}`,
  );
}

/** Converted units differ from the clean file's in their last digits. */
export const rounded = (value: unknown, digits = 9): unknown =>
  JSON.parse(JSON.stringify(value), (_key, one) =>
    typeof one === 'number' ? Number(one.toPrecision(digits)) : one,
  );

export const RATING_HEADER =
  'bridge_id,name,spans_ft,lanes,adtt,condition_rating,system_factor,material,effect,at_ft,resistance,phi,dc1,dc2,dw,df_one_lane,df_multi_lane,not_governing'.split(
    ',',
  );

const USUAL = ',,100,2,1000,5,1,steel,positive-moment,50,4000,1,386,1150,270,0.4347,0.6193,shear'.split(',');

/** A rating file with a row for each set of changes to one usual row. Other keys add columns. */
export function ratingCsv(...rows: Record<string, string | number>[]): string {
  const header = [...new Set([...RATING_HEADER, ...rows.flatMap(Object.keys)])];
  const lines = rows.map((row) => header.map((key, i) => row[key] ?? USUAL[i] ?? ''));
  return [header, ...lines].map((cells) => `${cells.join(',')}\n`).join('');
}

/** A cell: text, a number, or what follows `<c` in its XML. */
export type SheetCell = string | number | { xml: string };

/** Styles 1 and 2 show a number as a date, and padded to seven digits. */
const STYLES =
  '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000000"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>' +
  '<cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/></cellXfs></styleSheet>';

/** A workbook as Excel lays one out, with shared strings and no empty cells. A sheet named `_x` is hidden. */
export function workbookOf(sheets: Record<string, SheetCell[][]>): Uint8Array {
  const strings: string[] = [];
  const cellXml = (cell: SheetCell, place: string): string => {
    if (cell === '') return '';
    if (typeof cell === 'object') return `<c r="${place}"${cell.xml}</c>`;
    if (typeof cell === 'number') return `<c r="${place}"><v>${cell}</v></c>`;
    return `<c r="${place}" t="s"><v>${strings.push(cell.replaceAll('&', '&amp;')) - 1}</v></c>`;
  };
  const rowXml = (cells: SheetCell[], r: number): string =>
    `<row r="${r + 1}">${cells.map((cell, c) => cellXml(cell, String.fromCharCode(65 + c) + (r + 1))).join('')}</row>`;
  const names = Object.keys(sheets);
  const link = (id: string, type: string, target: string): string =>
    `<Relationship Id="${id}" Type="r/${type}" Target="${target}"/>`;
  const sheetParts = names.map((name, i) => [
    SHEET_PATH.replace('1', String(i + 1)),
    `<worksheet><sheetData>${sheets[name].map(rowXml).join('')}</sheetData></worksheet>`,
  ]);
  const parts: Record<string, string> = {
    '_rels/.rels': PACKAGE_PARTS['_rels/.rels'],
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, i) => `<sheet name="${name}" r:id="s${i}"${name[0] === '_' ? ' state="hidden"' : ''}/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${sheetParts.map(([path], i) => link(`s${i}`, 'worksheet', `/${path}`)).join('')}${link('t', 'sharedStrings', 'sharedStrings.xml')}${link('u', 'styles', 'styles.xml')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><r><t>${text.slice(0, 2)}</t></r><r><t>${text.slice(2)}</t></r><rPh><t>x</t></rPh></si>`).join('')}</sst>`,
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(sheetParts),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
