import { delimitedNbi, fixedWidthNbi, type NbiRecord } from '../../../test/support/nbi-files';
import { named, problemsOf } from '../../../test/support/sample-files';
import { readBridgeFile } from '../read-bridges';

const read = (text: string) => readBridgeFile(named(text, 'VT.txt'));

describe.each([
  ['nbi-delimited', delimitedNbi, 1],
  ['nbi-fixed-width', fixedWidthNbi, 0],
])('an %s file', (format, write, headerLines) => {
  const one = async (record: NbiRecord) => (await read(write(record))).bridges[0];

  it('gives a bridge in feet and degrees', async () => {
    const file = await read(write({}));
    expect(file.format).toBe(format);
    expect(file.bridges).toMatchObject([
      {
        id: '50:0012340',
        name: 'MAIN ST over MILL BROOK',
        lanes: 2,
        adtt: 550,
        status: 'open',
        units: [],
        location: { latitude: 44.51, longitude: -72.25 },
      },
    ]);
    expect(file.bridges[0].inventory).toMatchObject({
      county: '011',
      ratingMethod: '1',
      operatingMetricTons: 64.8,
      superstructureCondition: 6,
    });
    expect(file.bridges[0].inventory?.longestSpan).toBeCloseTo(100.066, 3);
  });

  it.each(["O'BRIEN'S", 'RT 9, "A" RAMP', "JOE'S', NORTH", "12'"])('keeps the name %s', async (name) => {
    expect((await one({ FACILITY_CARRIED_007: `'${name}'` })).name).toBe(`${name} over MILL BROOK`);
  });

  it.each(['0', '99999999', '04044971'])('takes the latitude %s as unknown', async (LAT_016) => {
    expect((await one({ LAT_016 })).location).toBeUndefined();
  });

  it.each([
    ['K', 'closed'],
    ['G', 'closed'],
    ['P', 'posted'],
  ])('takes item 41 %s as %s', async (code, status) => {
    expect((await one({ OPEN_CLOSED_POSTED_041: code })).status).toBe(status);
  });

  it('accounts for every row', async () => {
    const records: NbiRecord[] = [
      {},
      { STATE_CODE_001: '34' },
      {},
      { RECORD_TYPE_005A: '2' },
      { STRUCTURE_NUMBER_008: '' },
      { STRUCTURE_NUMBER_008: '1', SERVICE_ON_042A: '2' },
      { STRUCTURE_NUMBER_008: '2', ADT_029: 'many' },
    ];
    const { bridges, skipped } = await read(
      write(...records, {}).slice(0, format === 'nbi-delimited' ? -40 : -200),
    );
    expect(bridges.map(({ id }) => id)).toEqual(['50:0012340', '34:0012340']);
    expect(skipped).toEqual(
      [/already/, /Item 5A/, /Item 8/, /railroad/, /Item 29/, /cells|cut short/].map((reason, i) => ({
        row: i + 3 + headerLines,
        reason: expect.stringMatching(reason),
      })),
    );
  });
});

it('skips a fixed-width record whose columns have slipped', async () => {
  const { skipped } = await read(
    fixedWidthNbi({}) + fixedWidthNbi({ STRUCTURE_NUMBER_008: '7' }).replace('MAIN', 'MAN'),
  );
  expect(skipped).toEqual([{ row: 2, reason: expect.stringMatching(/out of place/) }]);
});

it('refuses a delimited file without the rating', async () => {
  expect(await problemsOf(read(delimitedNbi({}).replace('OPERATING_RATING_064', 'RATING')))).toMatchObject([
    { row: 1, message: expect.stringMatching(/Item 64/) },
  ]);
});
