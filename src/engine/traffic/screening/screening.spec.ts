import { recordOf } from '../../../../test/support/traffic';
import { driftedDays } from './drift';
import { failedRule, USUAL_LIMITS } from './screening';
import type { WimRecord } from '../wim-record';

function ruleOf(weights: number[], spacings: number[], details: Partial<WimRecord> = {}, limits = {}) {
  const record = recordOf(weights, spacings, details);
  return failedRule(record, record.gross(), { ...USUAL_LIMITS, ...limits });
}

describe("Kwon's Table 4.4", () => {
  it.each([
    ['length', [10, 15, 15], [60, 60], {}],
    ['length', [10, 15, 15], [12, 4], { statedLength: 120 }],
    ['axle-count', [10, 15], [12], {}],
    ['gross-weight', [6.2, 2.9, 2.9], [12, 4], {}],
    ['heavy-axle', [10, 70, 15], [12, 4], {}],
    ['light-axle', [10, 15, 2], [12, 4], {}],
    ['light-axle', [10, 15, -3], [12, 4], {}],
    ['heavy-steer', [25, 15, 15], [12, 4], {}],
    ['light-steer', [6, 15, 15], [12, 4], {}],
    ['first-spacing', [10, 15, 15], [5, 4], {}],
    ['spacing', [10, 15, 15], [12, 3.4], {}],
    ['gross-mismatch', [10, 15, 15], [12, 4], { statedGross: 44 }],
  ])('rejects by %s at its limit', (rule, weights, spacings, details) => {
    expect(ruleOf(weights, spacings, details)).toBe(rule);
  });

  it('keeps a truck just inside every limit, and a superload once the limits are raised', () => {
    expect(ruleOf([24.9, 69.9, 2.1], [5.1, 3.5], { statedLength: 119.9, statedGross: 106 })).toBeUndefined();
    expect(ruleOf([15, 75, 75], [20, 130], {}, { lengthFt: 200, heavyAxleKip: 100 })).toBeUndefined();
  });
});

describe('drift', () => {
  const drifted = (means: number[], trucks = 500) =>
    driftedDays(
      means.map((mean, day) => ({ day, trucks, kip: trucks * mean })),
      USUAL_LIMITS,
    ).map(({ day }) => day);

  it('finds days far from the median either way, and lets a light weekend be', () => {
    expect(drifted([55, 54, 56, 47, 72, 55, 38])).toEqual([4, 6]);
  });

  it('finds days over 80 kip even when they are most of the record', () => {
    expect(drifted([55, 110, 112, 109])).toEqual([1, 2, 3]);
  });

  it('keeps a road that is heavy every day, and days too quiet to judge', () => {
    expect(drifted([92, 90, 91, 93])).toEqual([]);
    expect(drifted([79.5, 80.4, 79.8, 80.2])).toEqual([]);
    expect(drifted([55, 54, 110, 56], 10)).toEqual([]);
  });
});
