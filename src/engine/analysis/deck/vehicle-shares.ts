import { axleOffsets, type Vehicle, wheelbase } from '../../vehicle';
import { ordinateAt, type Sense } from '../influence-line';
import type { DeckInfluence } from './deck-model';
import { locate, stepped } from './grid';
import { layoutsOf, patchesOf } from './wheel-layout';

/** Puts an axle on one side of a jump in shear. */
export const BESIDE_FT = 1e-6;
const STEPS_PER_STATION = 2;
/** Where the whole bridge takes under this share of its worst effect, no member is at its worst. */
const WORTH_TRYING = 0.25;

export interface StandingAxle {
  /** Its index in the vehicle. */
  axle: number;
  at: number;
  weight: number;
  index: number;
  fraction: number;
}

/** A vehicle at one place along the bridge, and the effect on the bridge as one beam. */
interface Placement {
  axles: StandingAxle[];
  sense: Sense;
  beamEffect: number;
}

function effectOf(axles: readonly StandingAxle[], lineOf: (axle: number) => ArrayLike<number>): number {
  let effect = 0;
  for (const { axle, weight, index, fraction } of axles) {
    const line = lineOf(axle);
    effect += weight * (line[index] + fraction * (line[index + 1] - line[index]));
  }
  return effect;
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
        .filter((axle) => axle.at > 0 && axle.at < length)
        .map((axle) => ({ ...axle, ...locate(stations, axle.at) }));
      const effect = effectOf(axles, () => ordinates);
      return senses.map((sense) => ({ axles, sense, beamEffect: sense * effect }));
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
    const shares: number[] = [];
    const axles: StandingAxle[][] = [];
    this.influences.forEach((influence, side) => {
      const lines = layouts.map((layout) => influence.linesFor(patchesOf(layout, center)));
      lines[0].forEach((_, member) => {
        const lineOf = (axle: number): Float64Array => lines[layoutOfAxle[axle]][member];
        for (const placement of this.placements[side]) {
          const share = (placement.sense * effectOf(placement.axles, lineOf)) / this.beamEffect;
          if (share <= shares[member]) continue;
          shares[member] = share;
          axles[member] = placement.axles;
        }
      });
    });
    return { shares, axles };
  }
}
