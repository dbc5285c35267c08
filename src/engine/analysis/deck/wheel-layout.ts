import { InputError } from '../../input-error';
import { type Axle, STANDARD_GAUGE_FT, type Vehicle } from '../../vehicle';
import { type CrossSection, deckWidth, roadwayWidth } from '../cross-section';

/** A pair of tires covers 20 in across by 10 in along the road (AASHTO LRFD 3.6.1.2.5). */
export const TIRE_LENGTH_FT = 10 / 12;
const TIRE_WIDTH_FT = 10 / 12;
const USUAL_TIRES_IN_LINE = 2;

/** Between the nearest wheel lines of trucks side by side. */
export const TRUCK_GAP_FT = 4;
export const LANE_WIDTH_FT = 12;

/** From the outer wheel line to the curb: Mahmoud's edge case for slabs, LRFD 3.6.1.3.1 for girders. */
const CURB_CLEARANCE_FT = { slab: 1, girders: 2 } as const;

/** A share of a load, spread evenly over a width. `center` is across the deck, from its left edge. */
export interface Patch {
  center: number;
  width: number;
  share: number;
}

/** An axle's wheel lines, with the vehicle's centerline at `center`. They share its weight equally. */
export function patchesOf(axle: Axle, center: number): Patch[] {
  const { gauge = STANDARD_GAUGE_FT, tires, dualLaneGap: gap } = axle;
  const right = gap === undefined ? [gauge / 2] : [gap / 2, gap / 2 + gauge];
  const lines = [...right.map((offset) => -offset).reverse(), ...right];
  const tiresInLine = tires === undefined ? USUAL_TIRES_IN_LINE : Math.max(1, tires / lines.length);
  const width = Math.min(tiresInLine * TIRE_WIDTH_FT, gauge, gap ?? gauge);
  return lines.map((offset) => ({ center: center + offset, width, share: 1 / lines.length }));
}

/** One axle of each distinct layout, and which of those each of the vehicle's axles is like. */
export function layoutsOf(axles: readonly Axle[]): { layouts: Axle[]; layoutOfAxle: number[] } {
  const keys = axles.map((axle) => JSON.stringify(patchesOf(axle, 0)));
  const distinct = [...new Set(keys)];
  return {
    layouts: distinct.map((key) => axles[keys.indexOf(key)]),
    layoutOfAxle: keys.map((key) => distinct.indexOf(key)),
  };
}

/** From the centerline to the outermost wheel line, or to the outer pair of tires in a wider line. */
export function halfTrack(vehicle: Vehicle): number {
  const outer = vehicle.axles.map((axle) => patchesOf(axle, 0)[0]);
  return Math.max(...outer.map(({ center, width }) => Math.max(0, width / 2 - TIRE_WIDTH_FT) - center));
}

/** How far the vehicle's centerline can move to either side of the bridge's. */
export function lateralPlay(section: CrossSection, vehicle: Vehicle): number {
  const spare = roadwayWidth(section) / 2 - halfTrack(vehicle);
  if (spare >= TIRE_WIDTH_FT) return Math.max(0, spare - CURB_CLEARANCE_FT[section.kind]);
  const needed = 2 * (halfTrack(vehicle) + TIRE_WIDTH_FT);
  throw new InputError({
    field: 'vehicle',
    message: `${vehicle.name} is ${needed.toFixed(1)} ft wide over its tires, and the roadway is ${roadwayWidth(section).toFixed(1)} ft.`,
  });
}

/** Where the vehicle's centerline is when it runs along the left curb. */
export function centerAtCurb(section: CrossSection, vehicle: Vehicle): number {
  return deckWidth(section) / 2 - lateralPlay(section, vehicle);
}
