import { deckWidth, roadwayWidth } from '../../analysis/cross-section';
import { LANE_WIDTH_FT, patchesOf, TRUCK_GAP_FT } from '../../analysis/deck/wheel-layout';
import {
  type CompositeSection,
  compositeCurve,
  compositeSection,
} from '../../analysis/grillage/composite-section';
import { type DeckCurves, deckCurves } from '../../analysis/grillage/deck-curve';
import type { MomentCurvature } from '../../analysis/grillage/moment-curvature';
import { NonlinearGrillage } from '../../analysis/grillage/nonlinear-grillage';
import { movingLoadEffects } from '../../analysis/moving-load-effects';
import { HS20 } from '../../standard-vehicles';
import { STANDARD_GAUGE_FT, type Vehicle } from '../../vehicle';
import type { GirderBridge } from './girder-bridge';
import type { LoadedLanes } from './traffic-model';

const NEAREST_TO_CURB_FT = 1;

export function loadedLanes({ lanes, crossSection }: GirderBridge): LoadedLanes[] {
  const twoAbreast = 2 * (STANDARD_GAUGE_FT + NEAREST_TO_CURB_FT) + TRUCK_GAP_FT;
  return lanes > 1 && roadwayWidth(crossSection) >= twoAbreast ? [1, 2] : [1];
}

/** Trucks in the lanes nearest the left curb, each the same distance from the left of its lane. */
export function truckCenters(
  { crossSection }: GirderBridge,
  lanes: LoadedLanes,
  curbDistance: number,
): number[] {
  const pitch = Math.max(
    STANDARD_GAUGE_FT + TRUCK_GAP_FT,
    Math.min(LANE_WIDTH_FT, roadwayWidth(crossSection) / 2),
  );
  const farthest =
    deckWidth(crossSection) - crossSection.curbWidth - NEAREST_TO_CURB_FT - STANDARD_GAUGE_FT / 2;
  const first = Math.min(
    crossSection.curbWidth + curbDistance + STANDARD_GAUGE_FT / 2,
    farthest - (lanes - 1) * pitch,
  );
  return lanes === 1 ? [first] : [first, first + pitch];
}

/** Vehicles abreast where their moment is greatest. `moment` is one vehicle's on the bridge as a beam. */
export function loadedGrillage(
  { span, crossSection }: GirderBridge,
  centers: readonly number[],
  vehicle: Vehicle = HS20,
): { grillage: NonlinearGrillage; moment: number } {
  const { value, at, axles } = movingLoadEffects({ spans: [span], vehicle }).positiveMoment;
  // The axles come in the vehicle's order or reversed; a symmetric vehicle is the same either way.
  const isForward = axles.every(
    ({ weight, at }, i) =>
      weight === vehicle.axles[i].weight &&
      (i === 0 || Math.abs(axles[i - 1].at - at - vehicle.axles[i].spacing) < 1e-6),
  );
  const layouts = isForward ? vehicle.axles : vehicle.axles.toReversed();
  const loads = axles
    .map((axle, i) => ({ ...axle, patches: centers.flatMap((center) => patchesOf(layouts[i], center)) }))
    .filter((axle) => axle.at > 0 && axle.at < span);
  return { grillage: new NonlinearGrillage(span, crossSection, loads, at), moment: value };
}

export interface NominalCurves {
  girder: MomentCurvature;
  deck: DeckCurves;
}

/** A girder's curve, scaled so that the section as drawn gives the nominal resistance, and the deck's. */
export function nominalCurves(
  bridge: GirderBridge,
  change: (section: CompositeSection) => CompositeSection = (same) => same,
): NominalCurves {
  const drawn = compositeSection(bridge.crossSection);
  const changed = change(drawn);
  return {
    girder: compositeCurve(changed).scaled(bridge.resistance / compositeCurve(drawn).ultimate),
    deck: deckCurves({
      ...bridge.crossSection,
      deckThicknessIn: changed.deck.depth,
      deckConcreteKsi: changed.concreteKsi,
    }),
  };
}
