import { problemsOf } from '../../test/support/sample-files';
import { CellFault, parseFeet, parsePastedAxles, parsePounds } from './form-cells';

describe('typed values', () => {
  it.each([
    '4.5',
    `4'6"`,
    `4' 6`,
    `4'-6"`,
    '4′ 6″',
    "4'6''",
    '4 ft 6 in',
    '54"',
    '54 in.',
    '1.3716 m',
    '4.5 feet',
  ])('%s is 4.5 ft', (text) => expect(parseFeet(text)).toBeCloseTo(4.5, 12));

  it.each([`4' 1 1/2"`, '4′1½″', '49.5 in'])('%s is 4.125 ft', (text) => expect(parseFeet(text)).toBe(4.125));

  it.each(['', '4-6', '4 6', '4,5', `4.5' 6"`, `4' 1/0"`, '0x10', 'Infinity', '4 lb'])(
    '"%s" is no length',
    (text) => expect(parseFeet(text)).toBeInstanceOf(CellFault),
  );

  it.each(['21500', '21,500', '21 500', '21,500 lbs', '21.5k', '21.5 kip'])('%s is 21.5 kip', (text) =>
    expect(parsePounds(text)).toBe(21.5),
  );

  it.each(['21.500', '21,50', '2,1500', '21 t'])('%s is no weight', (text) =>
    expect(parsePounds(text)).toBeInstanceOf(CellFault),
  );
});

describe('pasted axles', () => {
  it.each([
    '12,000\t\r\n21,500\t4\'6"\r\n',
    '1\t12000\t0\n2\t21500\t4.5',
    '12000\n21500, 4.5',
    '1 12,000\n2 21,500 4\' 6"',
    'Axle\tWeight\tSpacing\n1\t12,000\n2\t21,500\t4.5',
    'Spacing (in)\tWeight (kip)\n\t12\n54\t21.5',
  ])('%j is two axles', async (text) => {
    expect(await parsePastedAxles(text)).toEqual([
      { weight: 12, spacing: 0 },
      { weight: 21.5, spacing: 4.5 },
    ]);
  });

  it('names the line of a bad cell', async () => {
    expect(await problemsOf(parsePastedAxles('12000\n\nheavy\t4'))).toMatchObject([
      { row: 3, column: 'Weight (lb)' },
    ]);
  });
});
