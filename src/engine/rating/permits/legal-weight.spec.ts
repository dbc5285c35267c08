import { vehicleOf } from '../../vehicle';
import { AASHTO_MBE, NYS_LRFR } from '../rules/built-in-rules';
import { bridgeFormulaKip, checkLegalWeight } from './legal-weight';
import { suggestCategory } from './suggest-category';

const over = (weights: number[], spacings: number[], { legalWeight } = AASHTO_MBE) =>
  checkLegalWeight(vehicleOf('Truck', weights, spacings), legalWeight).violations.map(
    ({ rule, firstAxle, lastAxle, limit }) => [rule, firstAxle, lastAxle, limit],
  );

// FHWA, Bridge Formula Weights, the table of permissible gross loads.
it.each([
  [2, 10, 40],
  [3, 9, 42.5],
  [3, 11, 44],
  [3, 32, 60],
  [4, 36, 66],
  [5, 51, 80],
  [6, 43, 80],
])('allows %d axles over %d ft %d kip', (axles, length, kip) => {
  expect(bridgeFormulaKip(axles, length)).toBe(kip);
});

it('passes the usual 80,000 lb five-axle truck by the exception for two tandems', () => {
  expect(over([12, 17, 17, 17, 17], [15, 4, 28, 4])).toEqual([]);
  expect(over([12, 17, 17, 17, 17], [17, 4, 26, 4])).toEqual([['group', 2, 5, 64.5]]);
});

it('names an axle, a tandem and the gross weight', () => {
  expect(over([21, 17.5, 17, 14, 14], [20, 4, 36, 4])).toEqual([
    ['axle', 1, 1, 20],
    ['tandem', 2, 3, 34],
    ['gross', 1, 5, 80],
  ]);
});

it('counts axles within 40 in as one, and those past 96 in as a group', () => {
  expect(over([11, 11], [3])).toEqual([['axle', 1, 2, 20]]);
  expect(over([19, 19], [8])).toEqual([['tandem', 1, 2, 34]]);
  expect(over([19, 19], [8.5])).toEqual([]);
});

it('gives New York’s 34,000 lb plus 1,000 a foot only under 71,000 lb gross', () => {
  expect(over([22, 18, 18], [20, 4], NYS_LRFR)).toEqual([]);
  expect(over([22, 18, 18, 13], [20, 4, 40], NYS_LRFR)).toEqual([['group', 1, 3, 54]]);
});

it('suggests a superload from 200,000 lb', () => {
  const suggested = (kip: number) =>
    suggestCategory(vehicleOf('Truck', [100, kip - 100], [30]), NYS_LRFR)?.key;
  expect([suggested(199.999), suggested(200)]).toEqual(['special-hauling', 'superload']);
});
