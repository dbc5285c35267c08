// A bridge's dimensions and materials. Lengths are in ft unless a name says otherwise. drawing-fields.ts explains each.

interface Layout {
  spans: readonly number[];
  /** Otherwise each span is simple. */
  continuous: boolean;
  skewDegrees: number;
  curbWidth: number;
  barrierKipPerFt: number;
  wearingSurfaceIn: number;
  wearingSurfaceKcf?: number;
  concreteKcf?: number;
  concreteKsi: number;
  conditionRating: number;
  systemFactor: number;
  positiveMomentResistance?: number;
  negativeMomentResistance?: number;
  shearResistance?: number;
}

interface Girders extends Layout {
  girderCount: number;
  girderSpacing: number;
  overhang: number;
  deckThicknessIn: number;
  otherKipPerFt?: number;
  /** Of the girder, without the deck. */
  depthIn: number;
  webThicknessIn: number;
}

export interface SteelDrawing extends Girders {
  kind: 'steel';
  composite: boolean;
  haunchIn?: number;
  topFlangeWidthIn: number;
  topFlangeThicknessIn: number;
  bottomFlangeWidthIn: number;
  bottomFlangeThicknessIn: number;
  yieldKsi: number;
  stiffenerSpacing?: number;
  topUnbracedLength?: number;
  bottomUnbracedLength?: number;
  topFlangeLossPercent?: number;
  webLossPercent?: number;
  bottomFlangeLossPercent?: number;
}

interface Bars {
  barYieldKsi: number;
  bottomBarsIn2: number;
  bottomBarsHeightIn: number;
  topBarsIn2?: number;
  topBarsDepthIn?: number;
  barLossPercent?: number;
}

export interface Stirrups {
  barYieldKsi: number;
  stirrupIn2: number;
  stirrupSpacingIn: number;
  endZoneLength?: number;
  middleStirrupSpacingIn?: number;
  stirrupLossPercent?: number;
}

export interface TBeamDrawing extends Girders, Bars, Stirrups {
  kind: 't-beam';
}

export interface SlabDrawing extends Layout, Bars {
  kind: 'slab';
  width: number;
  thicknessIn: number;
}

export interface PrestressedDrawing extends Girders, Stirrups {
  kind: 'prestressed';
  haunchIn?: number;
  topFlangeWidthIn: number;
  areaIn2: number;
  inertiaIn4: number;
  centroidIn: number;
  girderConcreteKsi: number;
  strandKsi: number;
  effectiveStressKsi: number;
  straightStrandsIn2: number;
  straightStrandsHeightIn: number;
  harpedStrandsIn2?: number;
  harpedMiddleHeightIn?: number;
  harpedEndHeightIn?: number;
  holdDownPercent?: number;
  strandLossPercent?: number;
}

export type GirderDrawing = SteelDrawing | TBeamDrawing | PrestressedDrawing;
export type Drawing = GirderDrawing | SlabDrawing;

export const DRAWING_KINDS = ['steel', 'prestressed', 't-beam', 'slab'] as const;

/** What section loss leaves of a thickness or an area. */
export function remaining(size: number, lossPercent = 0): number {
  return size * (1 - lossPercent / 100);
}
