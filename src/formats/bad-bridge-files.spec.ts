import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import drawings from '../../examples/drawings.json';
import { scratchFolder } from '../../test/support/run-cli';
import { named, problemsOf, RATING_HEADER, ratingCsv, workbookOf } from '../../test/support/sample-files';
import { FILE_LIMITS } from './file-limits';
import { readBridgeFile } from './read-bridges';

const refusalOf = (content: string | Uint8Array) => problemsOf(readBridgeFile(named(content)));

describe('a bad rating file', () => {
  const folder = scratchFolder();

  it('reports every bad row at once', async () => {
    const problems = await refusalOf(
      ratingCsv(
        { bridge_id: 'A', resistance: '' },
        { bridge_id: 'B', at_ft: 101 },
        { bridge_id: 'C' },
        { bridge_id: 'C', spans_ft: 90, lanes: 3 },
        { bridge_id: '' },
        { bridge_id: '1.23E+05' },
        { bridge_id: 'D', material: 'timber', dw: '#REF!' },
        { bridge_id: 'E', adtt: '1.000' },
        { bridge_id: 'F', df_one_lane: '' },
        { bridge_id: 'G', spans_ft: '50+' },
      ),
    );
    expect(problems.map(({ row, column }) => `${row} ${column}`).sort()).toEqual(
      [
        '2 resistance',
        '3 at_ft',
        '5 lanes',
        '5 spans_ft',
        '6 bridge_id',
        '7 bridge_id',
        '8 dw',
        '8 material',
        '9 adtt',
        '10 df_one_lane',
        '11 spans_ft',
      ].sort(),
    );
  });

  it.each<[string, string | Uint8Array, RegExp]>([
    ['a misspelled status column', ratingCsv({ bridge_id: 'A', staus: 'closed' }), /If it is status/],
    ['a missing column', ratingCsv({ bridge_id: 'A' }).replace('resistance', 'strength'), /no such column/],
    [
      'a condition on another scale',
      ratingCsv({ bridge_id: 'A' }).replace('condition_rating', 'Condition (NBI)'),
      /not known/,
    ],
    [
      'load effects in doubtful units',
      ratingCsv({ bridge_id: 'A' }).replace('resistance', 'resistance_knm'),
      /Add a unit/,
    ],
    ['a last row that is cut off', ratingCsv({ bridge_id: 'A' }).slice(0, -9), /cut off/],
    [
      'spans that a workbook added up',
      workbookOf({ A: [RATING_HEADER, ['A', '', { xml: '><f>40+60</f><v>100</v>' }]] }),
      /added these up/,
    ],
    ['no rows', ratingCsv(), /no bridges/],
    [
      'a binary file',
      Buffer.from('89504e470d0a1a0a0000000d49484452000000aa', 'hex'),
      /not a text file|No header/,
    ],
  ])('is refused for %s', async (_why, content, cause) => {
    expect((await refusalOf(content))[0].message).toMatch(cause);
  });

  it('refuses a file past the size limit without reading it', async () => {
    const path = join(folder, 'large.csv');
    writeFileSync(path, '');
    truncateSync(path, FILE_LIMITS.bridgeFileBytes + 1);
    expect((await problemsOf(readBridgeFile(path)))[0].message).toMatch(/limit of 1,024 MB/);
  });

  it('refuses a workbook that unpacks past the limit, or past the size that it declares', async () => {
    const declaring = (size: number) => {
      const zip = Buffer.from(workbookOf({ A: Array(50).fill(RATING_HEADER) }));
      zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
      return zip;
    };
    expect((await refusalOf(declaring(FILE_LIMITS.unpackedWorkbookBytes)))[0].message).toMatch(
      /unpacks to more than the limit of 400 MB/,
    );
    expect((await refusalOf(declaring(1000)))[0].message).toMatch(/too many bytes/);
  });
});

it('refuses ditto marks that would make one row of two', async () => {
  const rows = ratingCsv({ bridge_id: 'A' }, { bridge_id: 'B' }).trim().split(/\r?\n/);
  const text = rows.map((row, i) => `${row},${i === 0 ? 'note' : '"'}\n`).join('');
  expect(await refusalOf(text)).toMatchObject([{ row: 2, message: expect.stringMatching(/quotation mark/) }]);
});

it.each(['Current Status', 'Open/Closed'])(
  'does not pass over a closure in a column named %s',
  async (name) => {
    const text = ratingCsv({ bridge_id: 'A', status: 'closed' }).replace('status', name);
    expect((await readBridgeFile(named(text))).bridges[0].status).toBe('closed');
  },
);

it('refuses sections that an edited drawing no longer gives', async () => {
  const [drawn] = (await readBridgeFile(named(JSON.stringify(drawings)))).bridges;
  expect((await readBridgeFile(named(JSON.stringify(drawn)))).bridges).toHaveLength(1);
  const corroded = { ...drawn, drawing: { ...drawn.drawing, bottomFlangeLossPercent: 40 } };
  expect(await refusalOf(JSON.stringify(corroded))).toMatchObject([{ field: 'bridges.0.units' }]);
});
