import type { SteelCrossSection } from '../../analysis/grillage/composite-section';
import { solveFactor } from '../../calibration/solve-factor';
import { type GirderBridge, girderBridgeFromDimensions } from './girder-bridge';
import { loadedLanes } from './loaded-bridge';
import { codeShare, GIRDER_STRENGTH, trafficForm } from './traffic-model';

export interface TypicalLayout {
  span: number;
  girderSpacing: number;
  girderCount: number;
  lanes: number;
}

const SPAN_OVER_STEEL_DEPTH = 25;

/** A welded girder of 50 ksi steel under an 8 in deck, with every plate's thickness in proportion to `size`. */
function typicalSection(
  { span, girderSpacing, girderCount }: TypicalLayout,
  size: number,
): SteelCrossSection {
  const depthIn = Math.max(18, (12 * span) / SPAN_OVER_STEEL_DEPTH);
  const flange = { width: Math.max(8, 0.35 * depthIn), thickness: (size * Math.sqrt(depthIn)) / 6 };
  return {
    kind: 'girders',
    girderCount,
    girderSpacing,
    overhang: Math.min(3, girderSpacing / 2),
    curbWidth: 1.5,
    skewDegrees: 0,
    deckThicknessIn: 8,
    deckConcreteKsi: 4,
    girder: {
      kind: 'steel',
      depthIn,
      webThicknessIn: flange.thickness / 2,
      topFlangeWidthIn: flange.width,
      topFlangeThicknessIn: flange.thickness,
      bottomFlangeWidthIn: flange.width,
      bottomFlangeThicknessIn: flange.thickness,
      yieldKsi: 50,
    },
  };
}

function girderBeta(bridge: GirderBridge): number {
  const formOf = trafficForm(bridge);
  return Math.min(
    ...loadedLanes(bridge).map((lanes) => formOf(lanes, GIRDER_STRENGTH, codeShare(bridge, lanes)).beta),
  );
}

/** A bridge whose girders are sized for a given β, since the paper gives no sizes. */
export function typicalBridge(layout: TypicalLayout, targetBeta: number): GirderBridge {
  const sized = (size: number): GirderBridge =>
    girderBridgeFromDimensions(layout.span, typicalSection(layout, size), layout.lanes);
  const range = { name: 'girder size', boldest: 0.3, safest: 4.5 };
  return sized(solveFactor((size) => [girderBeta(sized(size))], { mean: targetBeta }, range).factor);
}
