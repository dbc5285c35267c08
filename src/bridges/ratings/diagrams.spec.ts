import { exampleBridge, section } from '../../../test/support/bridges';
import { vehicleLoad } from '../../engine/analysis/live-load';
import { sum } from '../../engine/numeric';
import { NYS_LRFR } from '../../engine/rating/rules/built-in-rules';
import { legalLoadsOf } from '../../engine/rating/legal-loads';
import { rateBridge } from '../../engine/rating/rate-bridge';
import { SU4 } from '../../engine/standard-vehicles';
import { diagramsOf } from './diagrams';

test('a simple span has the textbook influence line and envelope', () => {
  const bridge = exampleBridge();
  const working = rateBridge(bridge).sections[0].legal.find(({ load }) => load === 'SU4')!;
  const { influenceLine, envelope } = diagramsOf(bridge.units[0], working, vehicleLoad(SU4));
  for (const { x, y } of influenceLine) expect(y).toBeCloseTo(Math.min(x, 100 - x) / 2, 9);
  expect(envelope.find(({ at }) => at === 50)!.positiveMoment).toBeCloseTo(
    12 * 18 + 8 * 23 + 17 * 25 + 17 * 23,
    6,
  );
  expect(envelope[0].shear).toBeCloseTo(17 + 17 * 0.96 + 8 * 0.92 + 12 * 0.82, 6);
});

test('the axles drawn, times their ordinates, give the effect that was rated', () => {
  const places = [
    ['positive-moment', 32],
    ['negative-moment', 80],
    ['shear', 0],
    ['shear', 80],
    ['shear', 110],
    ['shear', 180],
    ['shear', 240],
  ] as const;
  const unit = { spans: [80, 100, 60], sections: places.map(([effect, at]) => section({ effect, at })) };
  const loads = new Map(legalLoadsOf(NYS_LRFR).map(({ load }) => [load.name, load]));
  for (const working of rateBridge(exampleBridge({}, { units: [unit] })).sections.flatMap(
    ({ legal }) => legal,
  )) {
    const { axles } = diagramsOf(unit, working, loads.get(working.load)!);
    expect(Math.abs(sum(axles.map(({ weight, ordinate }) => weight * ordinate)))).toBeCloseTo(
      working.axleEffect,
      3,
    );
  }
});
