import { type GirderCrossSection, roadwayWidth } from '../analysis/cross-section';
import { stiffnessRatio } from '../analysis/grillage/stiffness';
import {
  type DistributionFactors,
  isWithinFormulaRange,
  momentDistribution,
  shearDistribution,
} from './distribution-factors';
import { exteriorLever, interiorLever, laneWidth, rigidSection } from './lever-rule';

// AASHTO LRFD 4.6.2.2, for a concrete deck on steel or concrete girders.

export type GirderPosition = 'interior' | 'exterior';

const WIDEST_FORMULA_SPACING_FT = 16;

export const tangent = (degrees: number): number => Math.tan((degrees * Math.PI) / 180);

export function scaled({ oneLane, multiLane }: DistributionFactors, by: number): DistributionFactors {
  return { oneLane: oneLane * by, multiLane: multiLane * by };
}

function greatest(...all: DistributionFactors[]): DistributionFactors {
  return {
    oneLane: Math.max(...all.map((one) => one.oneLane)),
    multiLane: Math.max(...all.map((one) => one.multiLane)),
  };
}

/** Tables 4.6.2.2.2e-1 and 4.6.2.2.3c-1. The rise in shear, meant for the obtuse corner, goes on every section. */
function skewFactor(section: GirderCrossSection, action: 'moment' | 'shear', span: number): number {
  const { skewDegrees, girderSpacing } = section;
  const ratio = stiffnessRatio(section, span);
  if (action === 'shear') return 1 + 0.2 * ratio ** -0.3 * tangent(skewDegrees);
  // Outside its range the reduction grows without bound, so none is taken there.
  return skewDegrees < 30 || !isWithinFormulaRange(girderSpacing, span)
    ? 1
    : 1 - 0.25 * ratio ** 0.25 * Math.sqrt(girderSpacing / span) * tangent(skewDegrees) ** 1.5;
}

export function girderDistribution(
  section: GirderCrossSection,
  position: GirderPosition,
  action: 'moment' | 'shear',
  span: number,
  lanes: number,
): DistributionFactors {
  const { girderSpacing: spacing, girderCount, girder } = section;
  const curb = section.overhang - section.curbWidth;
  const byFormula = girderCount >= 4 && spacing <= WIDEST_FORMULA_SPACING_FT;
  const skew = byFormula || action === 'shear' ? skewFactor(section, action, span) : 1;
  const formula =
    action === 'shear'
      ? shearDistribution(spacing)
      : momentDistribution(spacing, span, stiffnessRatio(section, span) ** 0.1);
  if (position === 'interior') return scaled(byFormula ? formula : interiorLever(spacing, lanes), skew);

  const pitch = laneWidth(roadwayWidth(section), lanes);
  const lever = exteriorLever(spacing, curb, lanes, pitch);
  const correction = action === 'shear' ? 0.6 + Math.max(curb, -1) / 10 : 0.77 + Math.max(curb, -1) / 9.1;
  const hinged =
    byFormula && curb <= 5.5 ? { oneLane: lever.oneLane, multiLane: correction * formula.multiLane } : lever;
  const rigid = girder.kind === 'steel' ? [rigidSection(spacing, girderCount, curb, lanes, pitch)] : [];
  // A girder behind a wide sidewalk still takes its even share of a lane.
  const even = { oneLane: 1.2 / girderCount, multiLane: 0 };
  const { oneLane, multiLane } = greatest(hinged, even, ...rigid);
  // Legal loads are rated on the multi-lane factor alone, and here one lane can be the worse.
  return scaled({ oneLane, multiLane: Math.max(oneLane, multiLane) }, skew);
}

/** How a bridge lies outside the range that the formulas were fitted to. */
export function distributionWarnings(section: GirderCrossSection, spans: readonly number[]): string[] {
  const { girderCount, girderSpacing, deckThicknessIn } = section;
  if (girderCount < 4 || girderSpacing > WIDEST_FORMULA_SPACING_FT) {
    return [
      'With fewer than four girders or a spacing over 16 ft, the lever rule gives the distribution factors.',
    ];
  }
  const stiffness = stiffnessRatio(section, 1) * 12 * deckThicknessIn ** 3;
  const ranges: [what: string, values: readonly number[], least: number, most: number, unit: string][] = [
    ['girder spacings', [girderSpacing], 3.5, WIDEST_FORMULA_SPACING_FT, 'ft'],
    ['decks', [deckThicknessIn], 4.5, 12, 'in'],
    ['spans', spans, 20, 240, 'ft'],
    ['a stiffness Kg', [stiffness / 1e6], 0.01, 7, 'million in⁴'],
  ];
  return ranges
    .filter(([, values, least, most]) => values.some((value) => value < least || value > most))
    .map(
      ([what, , least, most, unit]) =>
        `The distribution formulas are for ${what} of ${least} to ${most} ${unit}.`,
    );
}
