import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { ROOT } from '../../test/support/run-cli';
import {
  named,
  problemsOf,
  ratingCsv,
  rounded,
  type SheetCell,
  workbookOf,
} from '../../test/support/sample-files';
import { mapBridgeFile, readBridgeFile } from './read-bridges';

const read = async (content: string | Uint8Array) => (await readBridgeFile(named(content))).bridges;
const refusalOf = (content: string | Uint8Array) => problemsOf(readBridgeFile(named(content)));

const MISSOURI = readFileSync(join(ROOT, 'examples', 'missouri-bridges.csv'), 'utf8').replaceAll(
  'voided slab',
  'Rivière – “Œ”',
);
const [HEADER, ...ROWS] = Papa.parse<string[]>(MISSOURI.trim()).data;
const isNumber = (cell: string) => /^[\d.]+$/.test(cell);
const mapCells = <T>(change: (cell: string, header: string) => T) =>
  ROWS.map((row) => row.map((cell, i) => change(cell, HEADER[i])));
const save = (rows: unknown[][], delimiter = ',', header = HEADER) =>
  Papa.unparse([header, ...rows], { delimiter });
const grouped = (locale: string) =>
  mapCells((cell) =>
    isNumber(cell) ? Number(cell).toLocaleString(locale, { maximumFractionDigits: 6 }) : cell,
  );
const isFirst = (i: number) => ROWS[i - 1]?.[0] !== ROWS[i][0];
const blanked = (own: string[]) =>
  ROWS.map((row, r) => row.map((cell, i) => (!isFirst(r) && own.includes(HEADER[i]) ? '' : cell)));

function inSi(): string {
  const factor = (header: string) =>
    header.endsWith('_ft') ? 0.3048 : /^(resistance|dc1|dc2|dw)$/.test(header) ? 1.3558179483314 : 0;
  const rows = mapCells((cell, header) =>
    factor(header)
      ? cell
          .split('+')
          .map((part) => Number(part) * factor(header))
          .join('+')
      : cell,
  );
  return save(
    rows,
    ',',
    HEADER.map((header) => (factor(header) > 1 ? `${header} (kN·m)` : header.replace('_ft', '_m'))),
  );
}

describe('a rating file', () => {
  it('gives the published values, and marks every example', async () => {
    const bridges = await read(MISSOURI);
    expect(
      bridges.filter(({ note }) => note?.startsWith("Example bridge: not Missouri's rating.")),
    ).toHaveLength(60);
    expect(bridges[0]).toMatchObject({
      id: 'A3246',
      lanes: 2,
      adtt: 1000,
      status: 'open',
      notGoverning: ['shear'],
      units: [{ spans: [42, 56, 42] }],
    });
    expect(bridges[0].units[0].sections[1]).toEqual({
      ...{ effect: 'negative-moment', at: 42, material: 'reinforced-concrete', resistance: 170.29, phi: 0.9 },
      ...{
        dc1: 0,
        dc2: 49.02,
        dw: 8.67,
        conditionRating: 5,
        systemFactor: 1,
        dfOneLane: 0.064,
        dfMultiLane: 0.0839,
      },
    });
  });

  it.each<[string, () => string | Uint8Array]>([
    ['in UTF-16 with tabs', () => iconv.encode(save(ROWS, '\t'), 'utf-16le', { addBOM: true })],
    ['in Windows-1252', () => iconv.encode(MISSOURI, 'windows-1252')],
    ['with thousands commas', () => save(grouped('en-US'))],
    ['with semicolons, decimal commas and thousands points', () => save(grouped('de-DE'), ';')],
    ['with thousands spaces', () => save(grouped('fr-FR'), '\t')],
    [
      'under a title, with headers in words',
      () =>
        `Ratings; 2010, final\n\n${save(
          ROWS,
          ',',
          HEADER.map((one) => one.replace('_ft', ' (ft)').replaceAll('_', ' ').toUpperCase()),
        )}`,
    ],
    [
      'with its columns reversed',
      () =>
        save(
          ROWS.map((row) => row.toReversed()),
          ',',
          HEADER.toReversed(),
        ),
    ],
    [
      'with a column named Span besides',
      () =>
        save(
          ROWS.map((row) => [...row, 2]),
          ',',
          [...HEADER, 'Span'],
        ),
    ],
    [
      'with choices in words',
      () => MISSOURI.replaceAll('positive-moment', 'Positive Moment').replaceAll(',steel', ', STEEL '),
    ],
    [
      "with a bridge's own cells only on its first row",
      () => save(blanked(['name', 'spans_ft', 'lanes', 'adtt', 'not_governing'])),
    ],
    ['with merged id cells', () => save(blanked(['bridge_id', 'name', 'lanes', 'adtt']))],
    [
      'with the rows of each bridge apart',
      () => save([...ROWS.filter((_, i) => isFirst(i)), ...ROWS.filter((_, i) => !isFirst(i))]),
    ],
    ['in SI units', inSi],
    [
      'as a workbook',
      () =>
        workbookOf({
          Ratings: [['Ratings'], HEADER, ...mapCells((cell) => (isNumber(cell) ? Number(cell) : cell))],
        }),
    ],
    ['as a workbook of text', () => workbookOf({ Ratings: [HEADER, ...ROWS] })],
    [
      'as JSON rows',
      () => JSON.stringify(Papa.parse(MISSOURI.trim(), { header: true, dynamicTyping: true }).data),
    ],
  ])('is read the same %s', async (_how, content) => {
    expect(rounded(await read(content()))).toEqual(rounded(await read(MISSOURI)));
  });

  it('reads back its own JSON, and refuses a misspelled field', async () => {
    const bridges = await read(MISSOURI);
    expect(await read(JSON.stringify({ bridges }))).toEqual(bridges);
    expect(await refusalOf(JSON.stringify({ ...bridges[0], Status: 'closed' }))).toMatchObject([
      { field: 'bridges.0.Status' },
    ]);
  });

  it('keeps the zeros of an id, and takes the defaults', async () => {
    const [header, row] = Papa.parse<string[]>(ratingCsv({ bridge_id: '0012340', adtt: '' })).data;
    const padded: SheetCell[] = [{ xml: ' s="2"><v>12340</v>' }, ...row.slice(1)];
    for (const content of [
      save([row], ',', header),
      ratingCsv({ bridge_id: '="0012340"', adtt: '' }),
      workbookOf({ A: [header, padded] }),
    ]) {
      expect(await read(content)).toMatchObject([{ id: '0012340', adtt: 5000, status: 'open' }]);
    }
  });

  it('groups rows into units, and converts shears as forces', async () => {
    const csv = ratingCsv(
      { bridge_id: 'A', unit: 'East' },
      { bridge_id: 'A', unit: 'West', spans_ft: 60, at_ft: 30, status: 'Closed' },
      { bridge_id: 'A', unit: 'East', effect: 'shear', at_ft: 0, resistance: 444.82216 },
    ).replace(/resistance|dc1|dc2|dw/g, '$&_kn');
    const [bridge] = await read(csv);
    expect(bridge).toMatchObject({
      status: 'closed',
      units: [
        { name: 'East', spans: [100] },
        { name: 'West', spans: [60] },
      ],
    });
    expect(bridge.units[0].sections[1].resistance).toBeCloseTo(100, 5);
  });

  it('streams a long file, and starts again when a bridge comes back', async () => {
    const rows = Array.from({ length: 3000 }, (_, i) => ({ bridge_id: `B${i}`, name: '"Rivière,\nNord"' }));
    const { results } = await mapBridgeFile(
      named(ratingCsv(...rows, { ...rows[0], at_ft: 40 })),
      (bridges) => bridges,
    );
    expect(results.length).toBeGreaterThan(2);
    expect(results.flat().map(({ id, name }) => [id, name])).toEqual(
      rows.map((row) => [row.bridge_id, 'Rivière,\nNord']),
    );
    expect(results[0][0].units[0].sections.map(({ at }) => at)).toEqual([50, 40]);
  });
});
