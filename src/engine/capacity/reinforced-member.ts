import { STEEL_MODULUS_KSI } from '../analysis/grillage/stiffness';
import { type CompressionZone, type Flexure, flexure } from './concrete-flexure';
import { reinforcedShear, shearDistances, stirrupStrength } from './concrete-shear';
import { remaining, type SlabDrawing, type TBeamDrawing } from './drawing';
import type { Member } from './member';

/** A T-beam with `deckWidthIn` of flange, or that width of slab. */
export function reinforcedMember(drawing: TBeamDrawing | SlabDrawing, deckWidthIn: number): Member {
  const { concreteKsi, barYieldKsi, topBarsIn2, topBarsDepthIn } = drawing;
  const beam = drawing.kind === 't-beam' ? drawing : undefined;
  const flangeDepth = drawing.kind === 'slab' ? drawing.thicknessIn : drawing.deckThicknessIn;
  const overall = flangeDepth + (beam?.depthIn ?? 0);
  const webWidth = beam?.webThicknessIn ?? deckWidthIn;
  const bending = (zone: CompressionZone, area: number, cover: number): Flexure =>
    flexure(zone, {
      area: remaining(area, drawing.barLossPercent),
      depth: overall - cover,
      strengthKsi: barYieldKsi,
      strands: false,
    });
  const flanged = { concreteKsi, flangeWidth: deckWidthIn, flangeDepth, webWidth };
  const sagging = bending(flanged, drawing.bottomBarsIn2, drawing.bottomBarsHeightIn);
  const hogging =
    topBarsIn2 && topBarsDepthIn
      ? bending({ ...flanged, flangeWidth: webWidth }, topBarsIn2, topBarsDepthIn)
      : undefined;
  const depth = Math.min(sagging.shearDepth(overall), hogging?.shearDepth(overall) ?? Infinity);

  return {
    material: 'reinforced-concrete',
    shearDistances: (span) => shearDistances(span, overall, beam?.endZoneLength),
    quantities: [{ label: 'Shear depth dv', value: depth, unit: 'in' }],
    resistance(effect, station) {
      if (effect === 'positive-moment') return sagging.resistance;
      if (effect === 'negative-moment')
        return hogging?.resistance ?? { notCovered: 'no top bars are given', phi: 0.9 };
      const web = {
        concreteKsi,
        width: webWidth,
        depth,
        stirrupStrength: beam ? stirrupStrength(beam, station, depth) : 0,
      };
      return reinforcedShear(web, overall, barYieldKsi / STEEL_MODULUS_KSI);
    },
  };
}
