import { sum } from '../../numeric';
import { axleOffsets, type Vehicle, wheelbase } from '../../vehicle';
import { ordinateAt, type Sense } from '../influence-line';
import type { DeckInfluence } from './deck-model';
import { addScaled, leverShares, stepped } from './grid';
import { layoutsOf, patchesOf } from './wheel-layout';

/** Puts an axle on one side of a jump in shear. */
export const BESIDE_FT = 1e-6;
const STEPS_PER_STATION = 2;
/** Where the whole bridge takes under this share of its worst effect, no member is at its worst. */
export const WORTH_TRYING = 0.25;

export interface StandingAxle {
  /** Its index in the vehicle. */
  axle: number;
  at: number;
  weight: number;
}

/** A vehicle at one place along the bridge, and the effect on the bridge as one beam. */
interface Placement {
  axles: StandingAxle[];
  /** Each axle's weight, shared between the stations on either side of it. */
  parts: { axle: number; station: number; weight: number }[];
  sense: Sense;
  beamEffect: number;
}

/** Steps along the bridge in both directions, and each axle on either side of the section. */
function placementsOf(
  influence: DeckInfluence,
  at: number,
  senses: readonly Sense[],
  vehicle: Vehicle,
): Placement[] {
  const { stations, beamLine } = influence;
  const length = stations[stations.length - 1];
  const ordinates = stations.map((station) => ordinateAt(beamLine, station));
  const step = length / stations.length / STEPS_PER_STATION;
  const forward = axleOffsets(vehicle);
  return [forward, forward.map((offset) => wheelbase(vehicle) - offset)].flatMap((offsets) =>
    [
      ...offsets.flatMap((offset) => [at + offset - 2 * BESIDE_FT, at + offset + 2 * BESIDE_FT]),
      ...stepped(0, length + wheelbase(vehicle), step),
    ].flatMap((position) => {
      const axles = vehicle.axles
        .map(({ weight }, axle) => ({ axle, weight, at: position - offsets[axle] }))
        .filter((axle) => axle.at > 0 && axle.at < length);
      const parts = axles.flatMap(({ axle, at, weight }) =>
        leverShares(stations, at).map(([station, share]) => ({ axle, station, weight: weight * share })),
      );
      const effect = sum(parts.map(({ station, weight }) => weight * ordinates[station]));
      return senses.map((sense) => ({ axles, parts, sense, beamEffect: sense * effect }));
    }),
  );
}

/** A vehicle's effect on each member at one section, over its worst effect on the bridge as one beam. */
export class VehicleShares {
  readonly beamEffect: number;
  private readonly placements: Placement[][];
  private readonly layouts: ReturnType<typeof layoutsOf>;

  constructor(
    private readonly influences: readonly DeckInfluence[],
    at: number,
    senses: readonly Sense[],
    readonly vehicle: Vehicle,
  ) {
    const all = influences.map((influence) => placementsOf(influence, at, senses, vehicle));
    this.beamEffect = all.flat().reduce((most, { beamEffect }) => Math.max(most, beamEffect), 0);
    this.placements = all.map((some) =>
      some.filter((one) => one.beamEffect > WORTH_TRYING * this.beamEffect),
    );
    this.layouts = layoutsOf(vehicle.axles);
  }

  /** With its centerline at `center`: each member's greatest share, and where the axles then stand. */
  at(center: number): { shares: number[]; axles: StandingAxle[][] } {
    const { layouts, layoutOfAxle } = this.layouts;
    const effects = this.influences.map((influence) =>
      layouts.map((layout) => influence.effectsOf(patchesOf(layout, center))),
    );
    const sums = new Float64Array(effects[0][0][0].length);
    const shares = Array<number>(sums.length).fill(-Infinity);
    const axles: StandingAxle[][] = [];
    this.placements.forEach((placements, side) => {
      for (const placement of placements) {
        const scale = placement.sense / this.beamEffect;
        sums.fill(0);
        for (const { axle, station, weight } of placement.parts)
          addScaled(sums, scale * weight, effects[side][layoutOfAxle[axle]][station]);
        for (let member = 0; member < sums.length; member++) {
          if (sums[member] <= shares[member]) continue;
          shares[member] = sums[member];
          axles[member] = placement.axles;
        }
      }
    });
    return { shares, axles };
  }
}
