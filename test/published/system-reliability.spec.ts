import { comparePaperCase } from '../../src/engine/reliability/system/paper-comparison';
import { systemReliability } from '../../src/engine/reliability/system/system-reliability';
import { typicalBridge } from '../../src/engine/reliability/system/typical-bridge';

// Nowak (2004) gives no girder sizes and no deflection limit, so only his trends can be checked.
// They do not hold everywhere: docs/refined-analysis.md has the range over all twelve bridges.
it.each([
  [12, 1.8],
  [18, 2.5],
  [30, 3],
])('follows the trends of the paper at %d m, with girders at %d m', (spanM, spacingM) => {
  const [weak, strong] = [1, 6].map((girderBeta) => comparePaperCase({ spanM, spacingM, girderBeta }));
  expect(weak.ratio).toBeGreaterThan(strong.ratio);
  expect(Math.abs(weak.ratio / 2 - 1)).toBeLessThan(0.25);
  expect(Math.abs(strong.ratio / 1.3 - 1)).toBeLessThan(0.25);
  for (const { correlationLoss } of [weak, strong]) {
    expect(correlationLoss).toBeGreaterThan(0.1);
    expect(correlationLoss).toBeLessThan(0.3);
  }
});

it('is most sensitive to the steel, and little to the concrete strength and the slab width', () => {
  const bridge = typicalBridge({ span: 59, girderSpacing: 8.2, girderCount: 5, lanes: 2 }, 3.5);
  const { sensitivities } = systemReliability(bridge, { samples: 40 });
  for (const whose of ['girder', 'system'] as const) {
    const order = sensitivities
      .toSorted((a, b) => a.points[4][whose] - b.points[4][whose])
      .map(({ key }) => key);
    expect(order.slice(0, 2).sort()).toEqual(['Z', 'fy']);
    expect(order.slice(-3).sort()).toEqual(['I', 'b', 'fc']);
  }
});
