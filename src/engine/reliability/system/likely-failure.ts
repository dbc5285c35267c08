import { sum } from '../../numeric';
import type { NominalCurves } from './loaded-bridge';
import { fitResistance } from './resistance-fit';
import type { SystemCase } from './system-case';
import { meanDeadMoment, type TrafficForm } from './traffic-model';

const ROUNDS = 3;
const FIRST_DEVIATE = -2;
const PROBE = 0.5;

/** Where to simulate: the girders' strengths, as standard normal values, and the dead load. */
export interface LikelyFailure {
  deviates: number[];
  deadMoment: number;
  share: number;
}

/**
 * A bridge fails with its loaded girders weak, and it then behaves otherwise than an average one.
 * So the simulation is centered on FORM's design point, found on a few trial bridges at a time.
 */
export function likelyFailure(
  system: SystemCase,
  curves: NominalCurves,
  variables: number,
  formOf: TrafficForm,
): LikelyFailure {
  let deviates = Array<number>(variables).fill(FIRST_DEVIATE);
  let deadMoment = meanDeadMoment(system.bridge);
  for (let round = 0; ; round++) {
    const share = system.shareAt(system.stateOf(curves, deviates, deadMoment));
    if (round === ROUNDS) return { deviates, deadMoment, share };
    const trials = [
      deviates,
      deviates.map((u) => u + PROBE / variables),
      ...deviates.map((u, i) => deviates.with(i, u - PROBE)),
    ].map((trial) => ({
      deviates: trial,
      resistance: system.resistance(system.stateOf(curves, trial, deadMoment), share),
    }));
    const { strength, directions } = fitResistance(trials);
    const { standardPoint, designPoint } = formOf(system.position.lanes, strength, share);
    deviates = directions.map((direction) => direction * standardPoint[0]);
    // The variables are the resistance, the dead loads, the truck and its impact.
    deadMoment = sum(designPoint.slice(1, -2));
  }
}
