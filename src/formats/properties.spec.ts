import fc from 'fast-check';
import Papa from 'papaparse';
import { delimitedNbi, fixedWidthNbi } from '../../test/support/nbi-files';
import { named, ratingCsv, workbookOf } from '../../test/support/sample-files';
import { checkBridge } from '../engine/check-bridge';
import { checkVehicle } from '../engine/check-vehicle';
import { InputError } from '../engine/input-error';
import { SU4 } from '../engine/standard-vehicles';
import { simpleDecimal } from './cells/numbers';
import { TEMPLATE_BRIDGES } from './export/template';
import { parsePastedAxles } from './form-cells';
import { readBridgeFile } from './read-bridges';
import { readVehicleFile } from './read-vehicle';

const SEEDED = { seed: 20_110_613, numRuns: 250 };
const RATINGS = ratingCsv(
  { bridge_id: 'A', unit: 'East', details_json: '' },
  { bridge_id: 'B', spans_ft: '50+60', at_ft: 20 },
);
const AXLES = 'axle,weight_lb,spacing_ft\n1,"12,000",\n2,21500,4\'6"\n';
const PIECES = [
  '',
  ',',
  ';',
  '\t',
  '"',
  "'",
  '\n',
  '\r',
  '.',
  '-',
  '+',
  '0',
  '9e9',
  '{}',
  '[]',
  'null',
  ' ',
  '\0',
  'é',
  '#',
];

/** A file with a few stretches replaced. */
function damaged(content: string | Uint8Array): fc.Arbitrary<Buffer> {
  const piece = fc.oneof(
    fc.constantFrom(...PIECES).map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 3 }),
  );
  const edit = fc.tuple(fc.noBias(fc.nat(content.length)), fc.nat(4), piece);
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce(
        (bytes, [at, cut, put]) => Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + cut)]),
        Buffer.from(content),
      ),
    );
}

function expectClear(error: unknown): void {
  if (!(error instanceof InputError)) throw error;
  expect(error.problems.length).toBeGreaterThan(0);
  for (const problem of error.problems)
    expect(problem).toMatchObject({ file: expect.any(String), message: expect.stringMatching(/\w+ \w+/) });
}

describe('a damaged file ends in a checked result or a clear refusal', () => {
  it.each<[string, string | Uint8Array]>([
    ['CSV', RATINGS],
    ['UTF-16', Buffer.from(RATINGS, 'utf16le')],
    ['JSON', JSON.stringify({ bridges: TEMPLATE_BRIDGES })],
    ['XLSX', workbookOf({ A: Papa.parse<string[]>(RATINGS).data })],
    ['NBI delimited', delimitedNbi({}, { STRUCTURE_NUMBER_008: '2' })],
    ['NBI fixed-width', fixedWidthNbi({}, { STRUCTURE_NUMBER_008: '2' })],
  ])('bridges in %s', (_format, content) =>
    fc.assert(
      fc.asyncProperty(damaged(content), (bytes) =>
        readBridgeFile(named(bytes)).then(
          ({ bridges }) => expect(bridges.flatMap(checkBridge)).toEqual([]),
          expectClear,
        ),
      ),
      SEEDED,
    ),
  );

  it.each<[string, string | Uint8Array]>([
    ['CSV', AXLES],
    ['JSON', JSON.stringify(SU4)],
    ['XLSX', workbookOf({ A: Papa.parse<string[]>(AXLES).data })],
  ])('a vehicle in %s', (_format, content) =>
    fc.assert(
      fc.asyncProperty(damaged(content), (bytes) =>
        readVehicleFile(named(bytes)).then(
          (vehicle) => expect(checkVehicle(vehicle)).toEqual([]),
          expectClear,
        ),
      ),
      SEEDED,
    ),
  );

  it('pasted axles', () =>
    fc.assert(
      fc.asyncProperty(damaged('12,000\t\n21,500\t4.5\n'), (bytes) =>
        parsePastedAxles(bytes.toString()).then(
          (axles) => expect(checkVehicle({ name: 'Pasted', axles })).toEqual([]),
          expectClear,
        ),
      ),
      SEEDED,
    ));
});

it('never misreads a number, whatever the locale and delimiter', async () => {
  const axle = fc.record({
    weight: fc.integer({ min: 1000, max: 99_999 }),
    spacing: fc.integer({ min: 1000, max: 60_000 }),
  });
  const style = fc.tuple(
    fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH'),
    fc.constantFrom(',', ';', '\t'),
    fc.boolean(),
  );
  let read = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(axle, { minLength: 2, maxLength: 5 }),
      style,
      async (thousandths, [locale, delimiter, inPounds]) => {
        const axles = thousandths.map(({ weight, spacing }, i) => ({
          weight: weight / 1000,
          spacing: i && spacing / 1000,
        }));
        const rows = axles.map(({ weight, spacing }) =>
          [inPounds ? weight * 1000 : weight, spacing].map((value) => value.toLocaleString(locale)),
        );
        const csv = Papa.unparse([[inPounds ? 'weight_lb' : 'weight_kip', 'spacing_ft'], ...rows], {
          delimiter,
        });
        await readVehicleFile(named(csv)).then(
          (vehicle) => (read++, expect(vehicle.axles).toEqual(axles)),
          expectClear,
        );
      },
    ),
    SEEDED,
  );
  expect(read).toBeGreaterThan(0.75 * SEEDED.numRuns);
});

it('reads plain decimals exactly as JavaScript does', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^\d{1,7}\.\d{1,7}$/), (text) => simpleDecimal(text, 46) === Number(text)),
    { ...SEEDED, numRuns: 5000 },
  );
});
