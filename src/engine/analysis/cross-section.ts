/** The deck across its width, symmetric about the bridge's centerline. In ft, unless a name says otherwise. */
interface Deck {
  /** From each edge of the deck to the face of its curb or barrier. The narrower, if the two differ. */
  curbWidth: number;
  skewDegrees: number;
}

/** A solid slab. */
export interface SlabCrossSection extends Deck {
  kind: 'slab';
  /** Edge to edge. */
  width: number;
  thicknessIn: number;
}

/** A rolled or welded I-section. */
export interface SteelGirder {
  kind: 'steel';
  /** Overall, with both flanges. */
  depthIn: number;
  webThicknessIn: number;
  topFlangeWidthIn: number;
  topFlangeThicknessIn: number;
  bottomFlangeWidthIn: number;
  bottomFlangeThicknessIn: number;
  yieldKsi: number;
}

/** A prestressed or reinforced girder, by the gross properties of its section without the deck. */
export interface ConcreteGirder {
  kind: 'concrete';
  depthIn: number;
  areaIn2: number;
  inertiaIn4: number;
  /** Height of the centroid above the girder's underside. */
  centroidIn: number;
  concreteKsi: number;
}

export type Girder = SteelGirder | ConcreteGirder;

export const RATED_GIRDERS = ['all', 'interior', 'exterior'] as const;
export type RatedGirders = (typeof RATED_GIRDERS)[number];

/** Equal girders at equal spacing, composite with a concrete deck. */
export interface GirderCrossSection extends Deck {
  kind: 'girders';
  girderCount: number;
  girderSpacing: number;
  /** From the center of an exterior girder to the edge of the deck. */
  overhang: number;
  deckThicknessIn: number;
  deckConcreteKsi: number;
  /** Between the top of the girder and the underside of the deck; 0 when absent. */
  haunchIn?: number;
  /** Transverse bars in each face of the deck; 0.4 in² a foot when absent. */
  deckSteelIn2PerFt?: number;
  girder: Girder;
  /** The girders that the bridge's rated sections stand for; all of them when absent. */
  ratedGirders?: RatedGirders;
}

export type CrossSection = SlabCrossSection | GirderCrossSection;

export function deckWidth(section: CrossSection): number {
  if (section.kind === 'slab') return section.width;
  return (section.girderCount - 1) * section.girderSpacing + 2 * section.overhang;
}

export function roadwayWidth(section: CrossSection): number {
  return deckWidth(section) - 2 * section.curbWidth;
}
