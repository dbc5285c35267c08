import type { Signs } from '../bridges/bridge-types';
import { differenceOf, rankOf } from './difference';

const OPEN: Signs = { status: 'open', singleUnitTons: null, semiTrailerTons: null };
const CLOSED: Signs = { ...OPEN, status: 'closed' };
const UNRECORDED: Signs = { ...OPEN, status: 'posted' };
const posted = (singleUnitTons: number, semiTrailerTons: number): Signs => ({
  status: 'posted',
  singleUnitTons,
  semiTrailerTons,
});

test.each([
  [OPEN, OPEN, null],
  [posted(22, 29), posted(22, 29), null],
  [posted(22, 29), OPEN, 'stricter'],
  [CLOSED, posted(3, 4), 'stricter'],
  [posted(22, 28), posted(20, 29), 'stricter'],
  [{ ...posted(22, 29), emergencyTons: 30 }, posted(22, 29), 'stricter'],
  [posted(22, 29), UNRECORDED, 'unrecorded'],
  [posted(22, 29), posted(22, 22), 'easier'],
  [posted(22, 29), CLOSED, 'easier'],
  [OPEN, UNRECORDED, 'easier'],
])('%j computed against %j in force is %s', (computed, inForce, expected) => {
  expect(differenceOf(computed, inForce)).toBe(expected);
});

test("an engineer's value stands only until the computed posting moves", () => {
  expect(differenceOf(posted(22, 29), posted(25, 32), posted(22, 29))).toBe('decided');
  expect(differenceOf(posted(21, 28), posted(25, 32), posted(22, 29))).toBe('stricter');
});

test('ranks the worst first', () => {
  const ranks = [
    rankOf('failed', null, null),
    rankOf('stricter', CLOSED, -40),
    rankOf('stricter', CLOSED, 0.29),
    rankOf('stricter', posted(3, 4), 0.35),
    rankOf('stricter', posted(22, 29), 0.82),
    rankOf('stricter', posted(22, 29), 0.83),
    rankOf('unrecorded', posted(5, 7), 0.4),
    rankOf('easier', posted(5, 7), 0.4),
    rankOf('easier', OPEN, 900),
    rankOf('decided', CLOSED, -1),
  ];
  expect(new Set(ranks).size).toBe(ranks.length);
  expect(ranks).toEqual(ranks.toSorted((a, b) => a - b));
});
