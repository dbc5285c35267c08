import type { CrossSection, Girder, GirderCrossSection, SteelGirder } from '../analysis/cross-section';
import { type Drawing, type GirderDrawing, remaining, type SteelDrawing } from './drawing';

/** The steel girder as section loss has left it. The web keeps its depth. */
export function corroded(drawing: SteelDrawing): SteelDrawing {
  const top = remaining(drawing.topFlangeThicknessIn, drawing.topFlangeLossPercent);
  const bottom = remaining(drawing.bottomFlangeThicknessIn, drawing.bottomFlangeLossPercent);
  return {
    ...drawing,
    depthIn: drawing.depthIn - drawing.topFlangeThicknessIn - drawing.bottomFlangeThicknessIn + top + bottom,
    topFlangeThicknessIn: top,
    bottomFlangeThicknessIn: bottom,
    webThicknessIn: remaining(drawing.webThicknessIn, drawing.webLossPercent),
  };
}

export function steelGirderOf(drawing: SteelDrawing): SteelGirder {
  const { depthIn, webThicknessIn, topFlangeWidthIn, topFlangeThicknessIn, yieldKsi } = drawing;
  const { bottomFlangeWidthIn, bottomFlangeThicknessIn } = drawing;
  const flanges = { topFlangeWidthIn, topFlangeThicknessIn, bottomFlangeWidthIn, bottomFlangeThicknessIn };
  return { kind: 'steel', depthIn, webThicknessIn, ...flanges, yieldKsi };
}

function girderOf(drawing: GirderDrawing): Girder {
  if (drawing.kind === 'steel') return steelGirderOf(drawing);
  const { depthIn } = drawing;
  if (drawing.kind === 'prestressed') {
    const { areaIn2, inertiaIn4, centroidIn, girderConcreteKsi } = drawing;
    return { kind: 'concrete', depthIn, areaIn2, inertiaIn4, centroidIn, concreteKsi: girderConcreteKsi };
  }
  const areaIn2 = drawing.webThicknessIn * depthIn;
  const inertiaIn4 = (areaIn2 * depthIn ** 2) / 12;
  return {
    kind: 'concrete',
    depthIn,
    areaIn2,
    inertiaIn4,
    centroidIn: depthIn / 2,
    concreteKsi: drawing.concreteKsi,
  };
}

export function girderSectionOf(drawing: GirderDrawing): GirderCrossSection {
  const { girderCount, girderSpacing, overhang, deckThicknessIn, curbWidth, skewDegrees } = drawing;
  return {
    kind: 'girders',
    girderCount,
    girderSpacing,
    overhang,
    curbWidth,
    skewDegrees,
    deckThicknessIn,
    deckConcreteKsi: drawing.concreteKsi,
    haunchIn: drawing.kind === 't-beam' ? 0 : (drawing.haunchIn ?? 0),
    girder: girderOf(drawing),
  };
}

export function crossSectionOf(drawing: Drawing): CrossSection {
  if (drawing.kind !== 'slab') return girderSectionOf(drawing);
  const { width, thicknessIn, curbWidth, skewDegrees } = drawing;
  return { kind: 'slab', width, thicknessIn, curbWidth, skewDegrees };
}
