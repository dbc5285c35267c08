import { axleOffsets, type Vehicle, wheelbase } from '../../vehicle';
import type { DeckLoad } from '../deck/deck-model';
import { addScaled, stepped } from '../deck/grid';
import { layoutsOf, type Patch, patchesOf } from '../deck/wheel-layout';
import type { HarmonicLoad, Plate } from './plate';

const STEPS_PER_SPAN = 60;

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
  for (const position of stepped(0, span + wheelbase(vehicle), span / STEPS_PER_SPAN)) {
    const loads = responses.map((response) => ({ response, amplitudes: new Float64Array(plate.harmonics) }));
    const axles: DeckLoad[] = [];
    vehicle.axles.forEach(({ weight }, i) => {
      const at = position - offsets[i];
      if (at <= 0 || at >= span) return;
      axles.push({ at, weight, patches: patches[layoutOfAxle[i]] });
      addScaled(loads[layoutOfAxle[i]].amplitudes, weight, plate.amplitudes(at));
    });
    for (const { at } of axles) {
      const moments = plate.momentsAt(at, [...loads, laneLoad]);
      const moment = Math.max(...moments);
      if (moment <= peak.moment) continue;
      peak = { ...peak, moment, along: at, across: plate.nodes[moments.indexOf(moment)], axles };
    }
  }
  return peak;
}
