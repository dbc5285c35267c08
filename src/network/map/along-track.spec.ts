import fc from 'fast-check';
import type { Position } from '../../formats/tracks/track';
import { placesAlong } from './along-track';
import { measureTrack } from './measure-track';

const RADIUS_FT = 20_902_260;
const RADIAN = Math.PI / 180;

/** So many feet east and north of 44° N, 72° W. */
const at = (east: number, north: number): Position => [
  -72 + east / (RADIUS_FT * RADIAN * Math.cos(44 * RADIAN)),
  44 + north / (RADIUS_FT * RADIAN),
];
const search = (lines: Position[][], places: Position[], widthFt = 100) =>
  placesAlong(lines, new Float64Array(places.flat()), widthFt);
const order = (...given: Parameters<typeof search>) => search(...given).passed.map(({ index }) => index);

function haversineFt([x1, y1]: Position, [x2, y2]: Position): number {
  const half = (degrees: number) => Math.sin((degrees * RADIAN) / 2) ** 2;
  return (
    2 *
    RADIUS_FT *
    Math.asin(Math.sqrt(half(y2 - y1) + Math.cos(y1 * RADIAN) * Math.cos(y2 * RADIAN) * half(x2 - x1)))
  );
}

it('finds the places between two distant points, in the order of travel', () => {
  const line = [at(0, 0), at(50_000, 0)];
  const places = [at(40_000, -30), at(10_000, 99), at(20_000, 101), at(30_000, 201), at(50_060, 0)];
  expect(search([line], places)).toEqual({
    passed: [
      { index: 1, alongFt: expect.closeTo(10_000, 0), offsetFt: expect.closeTo(99, 1) },
      { index: 0, alongFt: expect.closeTo(40_000, 0), offsetFt: expect.closeTo(30, 1) },
      { index: 4, alongFt: expect.closeTo(50_000, 0), offsetFt: expect.closeTo(60, 1) },
    ],
    justOutside: 1,
  });
  expect(order([line.toReversed()], places)).toEqual([4, 0, 1]);
});

it('lists a place once, where it is first passed, with its least distance', () => {
  const loop = [at(0, 0), at(9000, 0), at(9000, 80), at(0, 80)];
  expect(search([loop], [at(5000, 0), at(1000, 75)]).passed).toEqual([
    { index: 1, alongFt: expect.closeTo(1000, 0), offsetFt: expect.closeTo(5, 1) },
    { index: 0, alongFt: expect.closeTo(5000, 0), offsetFt: expect.closeTo(0, 1) },
  ]);
  expect(order([[at(0, 0), at(1500, 0), at(0, 0)]], [at(900, 10), at(300, 10)])).toEqual([1, 0]);
});

it('searches no gap between lines, and warns of gaps and long steps', () => {
  const lines = [
    [at(0, 0), at(1000, 0), at(1000, 0)],
    [at(3000, 0), at(13_560, 0)],
  ];
  expect(order(lines, [at(2000, 0), at(4000, 0)])).toEqual([1]);
  expect(order(lines, [])).toEqual([]);
  expect(measureTrack(lines, 100)).toEqual({
    miles: expect.closeTo(11_560 / 5280, 3),
    warnings: [
      expect.stringContaining('2 parts, with gaps of up to 2000 ft'),
      expect.stringContaining('2.0 miles apart'),
    ],
  });
  expect(measureTrack([lines[0]], 100).warnings).toEqual([]);
});

it('agrees with great-circle distances to points set closely along the track', () => {
  const offsets = fc.tuple(fc.integer({ min: 0, max: 2000 }), fc.integer({ min: 0, max: 2000 }));
  const property = fc.property(
    fc.integer({ min: -14, max: 71 }),
    fc.uniqueArray(offsets, { minLength: 2, maxLength: 4, selector: String }),
    fc.array(offsets, { minLength: 20, maxLength: 20 }),
    (latitude, corners, spots) => {
      const [line, places] = [corners, spots].map((list) =>
        list.map(([x, y]): Position => [-150 + x / 1e5, latitude + y / 1e5]),
      );
      const dense = line
        .slice(1)
        .flatMap(([x, y], i) =>
          Array.from({ length: 1001 }, (_, n): Position => [
            x + (n / 1000) * (line[i][0] - x),
            y + (n / 1000) * (line[i][1] - y),
          ]),
        );
      const found = new Map(
        search([line], places, 800).passed.map(({ index, offsetFt }) => [index, offsetFt]),
      );
      // The points are at most 10.4 ft apart, so the nearest is within half of that of the true distance.
      return places.every((place, index) => {
        const feet = Math.min(...dense.map((point) => haversineFt(point, place)));
        const offsetFt = found.get(index);
        return offsetFt === undefined ? feet > 799 : Math.abs(offsetFt - feet) < 5.3;
      });
    },
  );
  fc.assert(property, { seed: 7, numRuns: 20 });
});
