import fc from 'fast-check';
import { recordOf } from '../../../test/support/traffic';
import { vehicleLoad } from '../analysis/live-load';
import { effectAt } from '../analysis/section-effects';
import { vehicleOf } from '../vehicle';
import { SimpleSpanEffects } from './simple-span-effects';

it('gives the worked example its 3S2 moment', () => {
  const effects = new SimpleSpanEffects([100], 5);
  effects.calculate(recordOf([10, 15.5, 15.5, 15.5, 15.5], [11, 4, 22, 4]));
  expect(effects.values[0]).toBeCloseTo(1322, 9);
});

it('agrees with the general sweep on any truck and span', () => {
  const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  const axles = fc.array(fc.tuple(between(1, 60), between(1, 50)), { minLength: 1, maxLength: 14 });
  const agree = fc.property(axles, between(10, 300), (list, span) => {
    const [weights, spacings] = [list.map(([kip]) => kip), list.slice(1).map(([, ft]) => ft)];
    const effects = new SimpleSpanEffects([span], 14);
    effects.calculate(recordOf(weights, spacings));
    const load = vehicleLoad(vehicleOf('Any', weights, spacings));
    expect(effects.values[0]).toBeCloseTo(effectAt({ spans: [span] }, 'positive-moment', span / 2, load), 6);
    expect(effects.values[1]).toBeCloseTo(effectAt({ spans: [span] }, 'shear', 0, load), 6);
  });
  fc.assert(agree, { seed: 5, numRuns: 300 });
});
