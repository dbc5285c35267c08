import fc from 'fast-check';
import { NYS_LRFR } from '../../engine/rating/rules/built-in-rules';
import { BLANK_ROW, readAxles, rowOfAxle } from './axle-rows';
import { bridgeNumbers, possibleNumbers } from './bridge-numbers';
import { postedDraft } from './draft';
import { previewOf } from './truck-view';

const rows = (...cells: [string, string][]) =>
  cells.map(([weight, spacing]) => ({ ...BLANK_ROW, weight, spacing }));

describe('axle rows', () => {
  it('reads pounds, feet and inches', () => {
    expect(readAxles(rows(['12,000', ''], ['21500', `4'6"`]))).toEqual({
      axles: [
        { weight: 12, spacing: 0 },
        { weight: 21.5, spacing: 4.5 },
      ],
      problems: [],
    });
  });

  it('names each cell that is wrong, once', () => {
    const { problems } = readAxles(rows(['12', '3'], ['', 'far'], ['20000', '']));
    const cells = problems.map(({ field }) => field?.replace('vehicle.axles.', ''));
    expect(cells.sort()).toEqual(['0.spacing', '0.weight', '1.spacing', '1.weight', '2.spacing']);
  });

  it('shows a stored axle so that it reads back the same', () => {
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    const spacings = fc.oneof(
      between(0.5, 300),
      fc.integer({ min: 12, max: 7200 }).map((n) => n / 24),
    );
    fc.assert(
      fc.property(between(0.1, 200), spacings, (weight, spacing) => {
        const { axles, problems } = readAxles(
          [
            { weight: 10, spacing: 0 },
            { weight, spacing },
          ].map(rowOfAxle),
        );
        expect(problems).toEqual([]);
        expect(axles[1].weight).toBeCloseTo(weight, 8);
        expect(axles[1].spacing).toBeCloseTo(spacing, 8);
      }),
      { seed: 3, numRuns: 500 },
    );
  });

  it('drops blank rows, and never loses a row after a missing one', () => {
    const { axles } = postedDraft({
      'vehicle.axles.0.weight': '1000',
      'vehicle.axles.1.weight': ' ',
      'vehicle.axles.10.weight': '3000',
      'vehicle.axles.3.weight': '2000',
    }).vehicle;
    expect(axles.map(({ weight }) => weight)).toEqual(['1000', '2000', '3000']);
  });
});

describe('the preview', () => {
  it('marks the tandem over 36,000 lb and draws the axles to scale', () => {
    const { truck, suggested } = previewOf(rows(['10000', ''], ['19000', '24'], ['19000', '4']), NYS_LRFR);
    const [first, second, third] = truck!.drawing.wheels;
    expect([first.over, second.over, third.over]).toEqual([false, true, true]);
    expect((second.x - first.x) / (third.x - second.x)).toBeCloseTo(6);
    expect(truck!.drawing.groupWeights.map(({ text }) => text)).toEqual(['10,000', '38,000']);
    expect(suggested?.key).toBe('special-hauling');
  });

  it('stops at an axle that cannot be read, and suggests nothing', () => {
    const preview = previewOf(rows(['10000', ''], ['19000', ''], ['19000', '4']), NYS_LRFR);
    expect(preview).toMatchObject({ unreadAxle: 2, suggested: undefined, truck: { grossWeight: 10 } });
  });
});

describe('pasted bridge numbers', () => {
  it('keeps the order, unknown numbers, and known ones that hold a comma or a space', () => {
    const text = 'A1, B 2;0012\r\nC,3\tA9 A1';
    const known = ['A1', 'B 2', 'C,3', '0012'];
    expect(bridgeNumbers(text, (id) => known.includes(id))).toEqual(['A1', 'B 2', '0012', 'C,3', 'A9', 'A1']);
    expect(possibleNumbers(text)).toEqual(expect.arrayContaining(known));
  });
});
