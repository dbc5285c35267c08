import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { scratchFolder } from '../../../test/support/run-cli';
import { syntheticFile } from '../../../test/support/traffic';
import { truckOf } from '../../engine/traffic/wim-record';
import { partsOf, readRecords } from './read-records';
import { timeText } from './timestamps';
import { inspectWimFile } from './wim-file';
import type { WimUnits } from './wim-units';

const folder = scratchFolder();
const HEADER = 'timestamp,lane,w1,w2,w3,w4,s1,s2,s3\n';
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 1));

async function read(content: string | Buffer, units: WimUnits = {}, partBytes?: number) {
  const path = join(folder, 'records');
  writeFileSync(path, content);
  const trucks: Record<string, unknown>[] = [];
  const problems = [];
  for (const part of partsOf([await inspectWimFile('Route 9.csv', path, units)], partBytes)) {
    const reading = await readRecords(path, part, {
      addUnreadable: () => undefined,
      add(record) {
        const { site, lane, serial, statedGross, seconds } = record;
        trucks.push({
          ...truckOf(record),
          site,
          lane,
          serial,
          statedGross,
          time: Number.isNaN(seconds) ? null : timeText(seconds),
        });
      },
    });
    problems.push(...reading.problems);
  }
  return { trucks, problems };
}

describe('CSV', () => {
  it('reads empty, zero, missing and NA cells past the last axle, quotes, a byte order mark and CRLF', async () => {
    const rows = [
      '12,17,17.5,,15,4.25,',
      '12,17,17.5,0,15,4.25,0',
      '12,17,17.5,,15,4.25',
      '"12", 17 ,1.75e1,NA,15,4.25,NA',
    ];
    const { trucks, problems } = await read(
      `\uFEFF${HEADER}${rows.map((row) => `2025-03-09T14:05:09.25,2,${row}\r\n`).join('')}\n,,,,,,,,\n`,
    );
    const truck = {
      weights: [12, 17, 17.5],
      spacings: [15, 4.25],
      lane: 2,
      site: 'Route 9',
      time: '2025-03-09T14:05:09.250',
    };
    expect(trucks).toMatchObject(rows.map(() => truck));
    expect(problems).toEqual([]);
  });

  it.each([
    '2025-03-09 14:05:00',
    '2025-03-09T14:05:00Z',
    '2025-03-09T14:05:00.000-05:00',
    '3/9/2025 2:05 PM',
    '1741529100',
    '1741529100000',
  ])('reads the time %s', async (time) =>
    expect((await read(`${HEADER}${time},1,12,17,17,,15,4,`)).trucks[0].time).toBe('2025-03-09T14:05:00.000'),
  );

  it('takes units from a setting or from the column names, with decimal commas', async () => {
    const truck = { weights: near(12, 20), spacings: near(15) };
    expect((await read('w1,w2,s1\n53.38,88.96,4.572', { units: 'si' })).trucks).toMatchObject([truck]);
    expect(
      (await read('w1,w2,s1\n12000,20000,180', { weightUnit: 'lb', lengthUnit: 'in' })).trucks,
    ).toMatchObject([truck]);
    expect((await read('W1 (kg);w2_kN;s1_m\n5443;88,96;4,572')).trucks).toMatchObject([truck]);
  });

  it('adds wheel weights, and names the site and direction', async () => {
    const header =
      'site_no,direction,gross_weight,axle_1_rt_weight,axle_1_lt_weight,axle_2_rt_weight,axle_2_lt_weight,axle_1_2_spacing';
    const { trucks, problems } = await read(`${header}\n"83, ""A""",N,19,4,5,6,4,13\n83,S,19,4,5,6,,13`);
    expect(trucks).toMatchObject([
      { weights: [9, 10], spacings: [13], statedGross: 19, site: '83, "A", direction N' },
    ]);
    expect(problems).toMatchObject([{ row: 2, message: 'Axle 2 has no weight.' }]);
  });

  it.each([
    ['2025-01-01,1,12,abc,17,,15,4,', 'w2', '"abc" is not a number.'],
    ['2025-01-01,1,12,,17,,15,4,', 'w2', 'Axle 2 has no weight.'],
    ['2025-01-01,1,12,17,17,,15,,', 's2', 'Axle 3 has no spacing.'],
    ['2025-01-01,1,12,17,17,,15,4,4', 'w4', 'Axle 4 has no weight.'],
    ['2025-01-01,1,12,1e999,17,,15,4,', 'w2', 'The number is too large.'],
    ['2025-02-30T00:00:00,1,12,17,17,,15,4,', 'timestamp', '"2025-02-30T00:00:00" is not a date and time.'],
    ['2025-01-01,1.5,12,17,17,,15,4,', 'lane', 'The lane must be a whole number up to 99.'],
    ['2025-01-01,1,12,17,17,17,15,4,4,9', undefined, 'The row has more cells than the header.'],
  ])('names what is wrong with %s', async (row, column, message) => {
    const { trucks, problems } = await read(HEADER + row);
    expect([trucks, problems[0].column, problems[0].message]).toEqual([[], column, message]);
  });

  it('reads the same records whole, gzipped, and split anywhere', async () => {
    const content = syntheticFile(6000);
    const whole = await read(content);
    expect(whole.trucks).toHaveLength(6000);
    expect(await read(gzipSync(content))).toEqual(whole);
    expect(await read(content, {}, 7001)).toEqual(whole);
    const short = `${HEADER}1,1,9,9,9,,9,9,\n2,1,9,9,9,,9,9,\n3,1,9,9,9,,9,9,\n`;
    expect(await read(short, {}, 1)).toEqual(await read(short));
  });
});

describe('TMG weight records', () => {
  const head = 'W36000199522025030914 9   ';

  it('reads the 2016 layout in pounds or kilograms, and passes over hours without trucks', async () => {
    const { trucks } = await read(`${head}0460000312000015017000004217000   \nW36000199522025030915-1\n`);
    expect(trucks).toMatchObject([
      {
        weights: [12, 17, 17],
        spacings: [15, 4.2],
        statedGross: 46,
        lane: 2,
        site: '36-000199, direction 5',
        time: '2025-03-09T14:00:00.000',
      },
    ]);
    expect((await read(`${head}0131540205443004607711`, { units: 'si' })).trucks).toMatchObject([
      { weights: near(12, 17), spacings: near(15.1) },
    ]);
  });

  it('reads the metric layout of 2001', async () => {
    const { trucks } = await read('W36000199520503091409   020803054046077013077');
    expect(trucks).toMatchObject([
      { weights: near(11.9, 17, 17), spacings: near(15.1, 4.3), time: '2005-03-09T14:00:00.000' },
    ]);
  });

  it('names the column of a fault', async () => {
    const { problems } = await read(`${head}04600003120000150170\n${head}046000031200001501x000004217000`);
    expect(problems).toMatchObject([
      { row: 1, message: 'The record ends before its 3 axles do.' },
      { row: 2, column: '44' },
    ]);
  });
});

it.each([
  ['', 'The file is empty.'],
  ['timestamp,lane\n1,1', 'row 1, column w1: This column is missing.'],
  ['w1,w2,w3,s1\n', 'column s2: There must be one column'],
  ['w1,w2,s1,W2\n', 'column W2: This column appears twice.'],
  ['w1_stone,w2,s1\n', '"stone" is not a unit of weight.'],
  [Buffer.from('\uFEFFw1,w2,s1', 'utf16le'), 'UTF-16'],
  [Buffer.alloc(200_000, 'x'), 'A line is too long'],
  [gzipSync(syntheticFile(3000)).subarray(0, 20_000), 'damaged or cut short'],
])('refuses a file that is not records (%#)', (content, message) =>
  expect(read(content)).rejects.toThrow(message),
);
