import { sum } from '../../numeric';
import { axleOffsets, type Vehicle, wheelbase } from '../../vehicle';
import type { DeckLoad } from '../deck/deck-model';
import { addScaled, stepped } from '../deck/grid';
import { WORTH_TRYING } from '../deck/vehicle-shares';
import { layoutsOf, type Patch, patchesOf } from '../deck/wheel-layout';
import type { HarmonicLoad, Plate } from './plate';

const STEPS_PER_SPAN = 60;
/** The peak lies a little off a tire's middle, toward the other loads. */
const OFF_CENTER_FT = [-0.25, 0.25];
const NEAR_PEAK = 0.98;

/** Like vehicles abreast, with a uniform load in kip/ft on each of some bands of the deck. */
export interface SlabLoading {
  vehicle: Vehicle;
  centers: readonly number[];
  laneLoads: readonly Patch[];
}

export interface PeakMoment {
  moment: number;
  /** Where it occurs. */
  along: number;
  across: number;
  vehicle: string;
  axles: DeckLoad[];
  laneLoad: HarmonicLoad;
}

/** The leading axle's positions, with those that bend a beam most first, less those that hardly bend it. */
function positionsToTry(vehicle: Vehicle, span: number): number[] {
  const offsets = axleOffsets(vehicle);
  const tried = stepped(0, span + wheelbase(vehicle), span / STEPS_PER_SPAN).map((position) => {
    const places = offsets.map((offset) => Math.min(span, Math.max(0, position - offset)));
    const momentAt = (x: number): number =>
      sum(places.map((at, i) => vehicle.axles[i].weight * Math.min(at, x) * (span - Math.max(at, x))));
    return { position, moment: Math.max(...places.map(momentAt)) };
  });
  tried.sort((a, b) => b.moment - a.moment);
  return tried
    .filter(({ moment }) => moment > WORTH_TRYING * tried[0].moment)
    .map(({ position }) => position);
}

/**
 * The greatest moment as the vehicles cross, which lies under an axle. The plate is symmetric about
 * midspan, so one direction of travel covers both.
 */
export function peakMoment(plate: Plate, { vehicle, centers, laneLoads }: SlabLoading): PeakMoment {
  const { span } = plate;
  const { layouts, layoutOfAxle } = layoutsOf(vehicle.axles);
  const patches = layouts.map((axle) => centers.flatMap((center) => patchesOf(axle, center)));
  const responses = patches.map((pattern) => plate.responseTo(pattern));
  const laneLoad = {
    response: plate.responseTo(laneLoads),
    amplitudes: plate.amplitudes(span / 2, span).map((amplitude) => amplitude * span),
  };
  const offsets = axleOffsets(vehicle);
  let peak: PeakMoment = { moment: 0, along: 0, across: 0, vehicle: vehicle.name, axles: [], laneLoad };
  for (const position of positionsToTry(vehicle, span)) {
    const loads = responses.map((response) => ({ response, amplitudes: new Float64Array(plate.harmonics) }));
    const axles: DeckLoad[] = [];
    vehicle.axles.forEach(({ weight }, i) => {
      const at = position - offsets[i];
      if (at <= 0 || at >= span) return;
      axles.push({ at, weight, patches: patches[layoutOfAxle[i]] });
      addScaled(loads[layoutOfAxle[i]].amplitudes, weight, plate.amplitudes(at));
    });
    const tryAt = (along: number): number => {
      const moments = plate.momentsAt(along, [...loads, laneLoad]);
      const moment = moments.reduce((most, one) => (one > most ? one : most));
      if (moment > peak.moment)
        peak = { ...peak, moment, along, across: plate.nodes[moments.indexOf(moment)], axles };
      return moment;
    };
    for (const { at } of axles) {
      if (tryAt(at) > NEAR_PEAK * peak.moment) OFF_CENTER_FT.forEach((offset) => tryAt(at + offset));
    }
  }
  return peak;
}
