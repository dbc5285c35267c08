import type { DistributionFactors } from './distribution-factors';

/** Lanes per foot of an interior strip of slab: 1/E, with E in inches from AASHTO LRFD 4.6.2.3. */
export function slabStripDistribution(spanFt: number, widthFt: number, lanes: number): DistributionFactors {
  const span = Math.min(spanFt, 60);
  const oneLaneWidth = 10 + 5 * Math.sqrt(span * Math.min(widthFt, 30));
  const multiLaneWidth = Math.min(
    84 + 1.44 * Math.sqrt(span * Math.min(widthFt, 60)),
    (12 * widthFt) / lanes,
  );
  return { oneLane: 12 / oneLaneWidth, multiLane: 12 / multiLaneWidth };
}
