import type { GrillageState, NonlinearGrillage } from '../../analysis/grillage/nonlinear-grillage';
import { fromStandardNormal, lognormal } from '../random-variable';
import type { GirderBridge } from './girder-bridge';
import { loadedGrillage, loadedLanes, type NominalCurves, truckCenters } from './loaded-bridge';
import { CURB_DISTANCES, GIRDER_STRENGTH, type LoadedLanes } from './traffic-model';

const STRENGTH = lognormal('Girder strength', GIRDER_STRENGTH.bias, GIRDER_STRENGTH.cov);
/** Shares of the weakest girder's strength: the most dead load in an analysis, and a step in it. */
const MOST_DEAD = 0.8;
const DEAD_STEP = 0.05;
/** While the girders are elastic, dead load takes away no capacity at all. */
const GREATEST_SHARE = 20;

/** One placing of trucks across the bridge, and the share of such crossings that it stands for. */
export interface TruckPosition {
  lanes: LoadedLanes;
  distance: number;
  weight: number;
}

export function truckPositions(bridge: GirderBridge): TruckPosition[] {
  return loadedLanes(bridge).flatMap((lanes) => CURB_DISTANCES.map((curb) => ({ lanes, ...curb })));
}

/** The bridge under one placing of trucks, expressed as a single girder that carries a share of a lane. */
export class SystemCase {
  private readonly grillage: NonlinearGrillage;
  private readonly truckMoment: number;

  constructor(
    readonly bridge: GirderBridge,
    readonly position: TruckPosition,
    private readonly deflectionLimit: number,
  ) {
    const { grillage, moment } = loadedGrillage(
      bridge,
      truckCenters(bridge, position.lanes, position.distance),
    );
    this.grillage = grillage;
    this.truckMoment = moment;
  }

  /** `deviates` are standard normal values of strength: one for each girder, or one for all. */
  stateOf({ girder, deck }: NominalCurves, deviates: readonly number[], deadMoment: number): GrillageState {
    const girders = Array.from({ length: this.bridge.crossSection.girderCount }, (_, i) =>
      girder.scaled(fromStandardNormal(STRENGTH, deviates[i % deviates.length])),
    );
    return { girders, deck, deadMoment: Math.min(deadMoment, MOST_DEAD * weakestOf(girders)) };
  }

  /** Each truck's moment when the deflection limit is reached. */
  capacity(state: GrillageState): number {
    return this.truckMoment * this.grillage.capacity(state, this.deflectionLimit);
  }

  /** The dead load moment in each girder that takes away a unit of capacity. */
  shareAt(state: GrillageState): number {
    const step = DEAD_STEP * weakestOf(state.girders);
    const [lighter, heavier] = [-step, step].map((change) =>
      this.capacity({ ...state, deadMoment: state.deadMoment + change }),
    );
    return 1 / Math.max((lighter - heavier) / (2 * step), 1 / GREATEST_SHARE);
  }

  /**
   * Capacity with the dead load added back, over the nominal resistance. Unlike what is left for trucks
   * this is close to lognormal, and it hardly depends on the dead load, which stays a variable of its own.
   */
  resistance(state: GrillageState, share: number): number {
    return (share * this.capacity(state) + state.deadMoment) / this.bridge.resistance;
  }
}

function weakestOf(girders: GrillageState['girders']): number {
  return Math.min(...girders.map(({ ultimate }) => ultimate));
}
