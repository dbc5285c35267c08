import { roadwayWidth } from '../analysis/cross-section';
import { bareGirder, IN2_PER_FT2, stiffnessRatio } from '../analysis/grillage/stiffness';
import { CONCRETE_KCF, INCHES_PER_FT, STEEL_KCF, WEARING_SURFACE_KCF } from '../units';
import { crossSectionOf, girderSectionOf } from './cross-section-of';
import type { DistributionFactors } from './distribution-factors';
import type { Drawing, GirderDrawing, SlabDrawing } from './drawing';
import { girderDistribution, type GirderPosition, scaled, tangent } from './girder-distribution';
import { type Member, type Quantity } from './member';
import { prestressedMember } from './prestressed-member';
import { reinforcedMember } from './reinforced-member';
import { slabStripDistribution } from './slab-strip';
import { steelMember } from './steel-member';

/** Kip/ft on one member. */
export interface LineLoads {
  factoryMade: number;
  castInPlace: number;
  barriers: number;
  wearingSurface: number;
}

/** A member that is rated along the bridge. */
export interface GirderLine {
  name: string;
  member: Member;
  loads: LineLoads;
  quantities: Quantity[];
  distribution(action: 'moment' | 'shear', span: number): DistributionFactors;
}

function wearingSurfaceKsf({ wearingSurfaceIn, wearingSurfaceKcf = WEARING_SURFACE_KCF }: Drawing): number {
  return (wearingSurfaceIn / INCHES_PER_FT) * wearingSurfaceKcf;
}

function slabStrip(drawing: SlabDrawing, lanes: number): GirderLine {
  const { width, thicknessIn, concreteKcf = CONCRETE_KCF, skewDegrees } = drawing;
  // LRFD 4.6.2.3.
  const skew = Math.min(1, 1.05 - 0.25 * tangent(skewDegrees));
  return {
    name: 'A foot of slab',
    member: reinforcedMember(drawing, INCHES_PER_FT),
    loads: {
      factoryMade: 0,
      castInPlace: (thicknessIn / INCHES_PER_FT) * concreteKcf,
      barriers: (2 * drawing.barrierKipPerFt) / width,
      wearingSurface: wearingSurfaceKsf(drawing),
    },
    quantities: [],
    distribution: (action, span) =>
      scaled(slabStripDistribution(span, width, lanes), action === 'moment' ? skew : 1),
  };
}

function memberOf(drawing: GirderDrawing, deckWidthIn: number): Member {
  if (drawing.kind === 'steel') return steelMember(drawing, deckWidthIn);
  return drawing.kind === 'prestressed'
    ? prestressedMember(drawing, deckWidthIn)
    : reinforcedMember(drawing, deckWidthIn);
}

/** Each girder carries, and acts with, the deck halfway to its neighbors. All share the barriers equally. */
function girderLine(drawing: GirderDrawing, position: GirderPosition, lanes: number): GirderLine {
  const { girderSpacing, overhang, deckThicknessIn, concreteKcf = CONCRETE_KCF, otherKipPerFt = 0 } = drawing;
  const section = girderSectionOf(drawing);
  const deckWidth = position === 'interior' ? girderSpacing : girderSpacing / 2 + overhang;
  const paved = position === 'interior' ? deckWidth : Math.max(0, deckWidth - drawing.curbWidth);
  const ownWeight =
    (bareGirder(section.girder).area / IN2_PER_FT2) * (drawing.kind === 'steel' ? STEEL_KCF : concreteKcf);
  const haunchArea = drawing.kind === 't-beam' ? 0 : (drawing.haunchIn ?? 0) * drawing.topFlangeWidthIn;
  const deckWeight = ((INCHES_PER_FT * deckWidth * deckThicknessIn + haunchArea) / IN2_PER_FT2) * concreteKcf;
  const factoryMade = drawing.kind === 't-beam' ? 0 : ownWeight;
  return {
    name: position === 'interior' ? 'Interior girder' : 'Exterior girder',
    member: memberOf(drawing, INCHES_PER_FT * deckWidth),
    loads: {
      factoryMade,
      castInPlace: ownWeight - factoryMade + deckWeight + otherKipPerFt,
      barriers: (2 * drawing.barrierKipPerFt) / drawing.girderCount,
      wearingSurface: Math.min(paved, roadwayWidth(crossSectionOf(drawing))) * wearingSurfaceKsf(drawing),
    },
    quantities: [
      { label: 'Deck acting with the girder', value: INCHES_PER_FT * deckWidth, unit: 'in' },
      { label: 'Stiffness Kg', value: stiffnessRatio(section, 1) * 12 * deckThicknessIn ** 3, unit: 'in⁴' },
    ],
    distribution: (action, span) => girderDistribution(section, position, action, span, lanes),
  };
}

export function girderLinesOf(drawing: Drawing, lanes: number): GirderLine[] {
  if (drawing.kind === 'slab') return [slabStrip(drawing, lanes)];
  const positions: GirderPosition[] = drawing.girderCount > 2 ? ['interior', 'exterior'] : ['exterior'];
  return positions.map((position) => girderLine(drawing, position, lanes));
}
