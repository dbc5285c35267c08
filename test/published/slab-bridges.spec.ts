import { PUBLISHED_SLABS } from '../../src/engine/calibration/published/mahmoud-slabs';
import { publishedSlabMoments } from '../../src/engine/calibration/published/mahmoud-tables';
import { normalCdf, normalPdf, normalQuantile } from '../../src/engine/reliability/normal';
import {
  designResistance,
  simulateSlab,
  slabDeadLoads,
  type SlabDesign,
  slabLiveBias,
  slabLoadFactor,
  usualSlabThicknessIn,
} from '../../src/engine/reliability/slab/slab-reliability';

const designOf = (lanes: number, span: number): SlabDesign => {
  const [, , , , dc, dw, live, impact, , , liveBias] = PUBLISHED_SLABS.find(
    (row) => row[0] === lanes && row[1] === span,
  )!;
  return { dc, dw, live, impact, liveBias };
};

/** The loads add to one normal variable, so β is a single integral over the resistance. */
function exactBeta({ dc, dw, live, impact, liveBias }: SlabDesign, resistance: number): number {
  const mean = 1.05 * dc + dw + liveBias * (live + impact);
  const deviation = Math.hypot(0.105 * dc, 0.25 * dw, 0.12 * liveBias * live, 0.8 * impact);
  const spread = Math.sqrt(Math.log(1 + 0.13 ** 2));
  let probability = 0;
  for (let u = -8; u < 8; u += 0.05) {
    probability +=
      0.05 *
      normalPdf(u) *
      normalCdf((mean - 1.14 * resistance * Math.exp(spread * u - spread ** 2 / 2)) / deviation);
  }
  return -normalQuantile(probability);
}

// The printed β values and moments are compared by MAHMOUD_TABLES, with the other published tables.
describe.each(PUBLISHED_SLABS.map((slab) => [slab[0], slab[1], slab] as const))(
  '%i lanes, %i ft',
  (lanes, span, slab) => {
    const design = designOf(lanes, span);

    it("has the thesis's thickness, dead loads and bias", () => {
      const { dc, dw } = slabDeadLoads(span, usualSlabThicknessIn(span));
      expect(dc).toBeCloseTo(design.dc, 1);
      expect(dw).toBeCloseTo(design.dw, 2);
      expect(slabLiveBias(span, lanes)).toBe(design.liveBias);
    });

    it('simulates the exact β within its standard error', () => {
      const { beta, standardError } = simulateSlab(design, designResistance(design), 1);
      expect(standardError).toBeLessThan(0.004);
      expect(Math.abs(beta - exactBeta(design, designResistance(design)))).toBeLessThan(4 * standardError);
    });

    it('has a centered plate moment under the printed one, and a greater one at the edge', () => {
      const { centred, edge } = publishedSlabMoments(slab);
      expect(centred.moment).toBeLessThan(0.99 * slab[8]);
      expect(edge.moment).toBeGreaterThan(centred.moment);
    });
  },
);

it.each([
  [1, 46, 63.6],
  [2, 46, 66.1],
  [1, 54, 75.9],
  [2, 54, 82.4],
])('follows the strip formula where Table 2.2 does not: %i lanes, %i ft', (lanes, span, byHand) => {
  const { strip } = publishedSlabMoments(PUBLISHED_SLABS.find((row) => row[0] === lanes && row[1] === span)!);
  expect(Math.abs(strip.moment / byHand - 1)).toBeLessThan(0.005);
});

it.each([
  [1, 24, 2.07],
  [1, 54, 2.07],
  [2, 46, 1.8],
  [4, 54, 1.85],
])("finds Table 4.1's load factor for β = 3.5: %i lanes, %i ft", (lanes, span, printed) => {
  const design = designOf(lanes, span);
  const factor = slabLoadFactor(design, 1, 3.5);
  expect(Math.abs(factor - printed)).toBeLessThan(0.04);
  expect(Math.abs(exactBeta(design, designResistance(design, factor)) - 3.5)).toBeLessThan(0.01);
});
