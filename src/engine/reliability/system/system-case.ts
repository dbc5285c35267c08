import type { GrillageState, NonlinearGrillage } from '../../analysis/grillage/nonlinear-grillage';
import type { GirderBridge } from './girder-bridge';
import { loadedGrillage, loadedLanes, nominalCurves, stateOf, truckCenters } from './loaded-bridge';
import { CURB_DISTANCES, GIRDER_STRENGTH, type LoadedLanes } from './traffic-model';

const DEAD_LOAD_STEP = 0.1;

/** One placing of trucks across the bridge, and the share of such crossings that it stands for. */
export interface TruckPosition {
  lanes: LoadedLanes;
  distance: number;
  weight: number;
}

export function truckPositions(bridge: GirderBridge): TruckPosition[] {
  return loadedLanes(bridge).flatMap((lanes) => CURB_DISTANCES.map((curb) => ({ lanes, ...curb })));
}

/** The bridge under one placing of trucks, expressed as a single girder that carries `share` lanes. */
export class SystemCase {
  /** The dead load moment in each girder that takes away as much capacity as a unit of truck moment. */
  readonly share: number;
  readonly meanStrengths: readonly number[];
  private readonly grillage: NonlinearGrillage;
  private readonly truckMoment: number;

  constructor(
    private readonly bridge: GirderBridge,
    { lanes, distance }: TruckPosition,
    private readonly deflectionLimit: number,
  ) {
    const { grillage, moment } = loadedGrillage(bridge, truckCenters(bridge, lanes, distance));
    this.grillage = grillage;
    this.truckMoment = moment;
    this.meanStrengths = Array<number>(bridge.crossSection.girderCount).fill(GIRDER_STRENGTH.bias);
    const mean = stateOf(bridge, nominalCurves(bridge), this.meanStrengths);
    const step = DEAD_LOAD_STEP * mean.girders[0].ultimate;
    const heavier = { ...mean, deadMoment: mean.deadMoment + step };
    this.share = step / (this.capacity(mean) - this.capacity(heavier));
  }

  /** Each truck's moment when the deflection limit is reached. */
  capacity(state: GrillageState): number {
    return this.truckMoment * this.grillage.capacity(state, this.deflectionLimit);
  }

  /**
   * Capacity with the dead load added back, over the nominal resistance. Unlike what is left for trucks
   * this is close to lognormal, and it hardly depends on the dead load, which stays a variable of its own.
   */
  resistance(state: GrillageState): number {
    return (this.share * this.capacity(state) + state.deadMoment) / this.bridge.resistance;
  }
}
