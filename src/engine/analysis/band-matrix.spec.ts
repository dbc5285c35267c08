import { Matrix, solve } from 'ml-matrix';
import { Random } from '../reliability/random';
import { BandMatrix } from './band-matrix';

it.each([0, 1, 4, 11])('solves as a dense matrix does, with a half band of %i', (halfBand) => {
  const random = new Random(halfBand);
  const band = new BandMatrix(12, halfBand);
  for (let i = 0; i < 12; i++) {
    for (let j = Math.max(0, i - halfBand); j <= i; j++)
      band.add(i, j, i === j ? 12 : random.uniform() - 0.5);
  }
  const loads = Array.from({ length: 12 }, () => random.normal());
  const dense = new Matrix(loads.map((_, i) => loads.map((_, j) => band.get(i, j))));
  const expected = solve(dense, Matrix.columnVector(loads)).to1DArray();
  band
    .factor()
    .solve(Float64Array.from(loads))
    .forEach((value, i) => expect(value).toBeCloseTo(expected[i], 12));
});

it('refuses a mechanism', () => {
  expect(() => new BandMatrix(2, 1).factor()).toThrow('unstable');
});
