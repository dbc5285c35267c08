import { sum } from '../numeric';
import { STANDARD_GAUGE_FT } from '../vehicle';
import { type DistributionFactors, presenceFactor } from './distribution-factors';

const WHEEL_TO_CURB_FT = 2;
/** Two trucks, each 2 ft from the line between their lanes. */
const CLOSEST_TRUCKS_FT = 10;
const LANE_FT = 12;

/** On a narrow roadway the lanes share its width (LRFD 3.6.1.1.1), which brings the trucks closer. */
export function laneWidth(roadwayFt: number, lanes: number): number {
  return Math.max(CLOSEST_TRUCKS_FT, Math.min(LANE_FT, roadwayFt / lanes));
}

const wheelsOf = (trucks: number, pitch: number): number[] =>
  Array.from({ length: trucks }, (_, truck) => [truck * pitch, truck * pitch + STANDARD_GAUGE_FT]).flat();

/** `lanesOnGirder` is the girder's share of that many trucks. */
function overLanes(lanes: number, lanesOnGirder: (trucks: number) => number): DistributionFactors {
  const shares = Array.from(
    { length: Math.max(2, lanes) },
    (_, i) => presenceFactor(i + 1) * lanesOnGirder(i + 1),
  );
  return { oneLane: shares[0], multiLane: Math.max(...shares.slice(1)) };
}

/** The deck hinged over every girder, with a wheel on this one. */
export function interiorLever(spacing: number, lanes: number): DistributionFactors {
  return overLanes(lanes, (trucks) => {
    const wheels = wheelsOf(trucks, CLOSEST_TRUCKS_FT);
    const shareAbout = (over: number): number =>
      sum(wheels.map((at) => Math.max(0, 1 - Math.abs(at - over) / spacing) / 2));
    return Math.max(...wheels.map(shareAbout));
  });
}

/** `curb` is de: how far outboard of the girder the curb's face lies. */
export function exteriorLever(
  spacing: number,
  curb: number,
  lanes: number,
  laneFt: number,
): DistributionFactors {
  return overLanes(lanes, (trucks) =>
    sum(wheelsOf(trucks, laneFt).map((at) => Math.max(0, 1 - (at + WHEEL_TO_CURB_FT - curb) / spacing) / 2)),
  );
}

/** The exterior girder when diaphragms keep the cross-section straight: NL/Nb + Xext·Σe/Σx² (LRFD C4.6.2.2.2d). */
export function rigidSection(
  spacing: number,
  girders: number,
  curb: number,
  lanes: number,
  laneFt: number,
): DistributionFactors {
  const outermost = ((girders - 1) * spacing) / 2;
  const spread = (spacing ** 2 * girders * (girders ** 2 - 1)) / 12;
  return overLanes(lanes, (trucks) => {
    const eccentricities = wheelsOf(trucks, laneFt).map(
      (at) => (outermost + curb - WHEEL_TO_CURB_FT - at) / 2,
    );
    return trucks / girders + (outermost * sum(eccentricities)) / spread;
  });
}
