import { sum } from '../../numeric';
import type { Statistics } from '../member-limit-state';
import type { GirderBridge } from './girder-bridge';
import { loadedLanes, nominalCurves } from './loaded-bridge';
import { CHANGES, LOAD_PARAMETERS, STRENGTH_PARAMETERS } from './parameters';
import { fitResistance } from './resistance-fit';
import type { SimulatedPosition } from './simulate-position';
import { codeShare, GIRDER_STRENGTH, type LoadScales, type TrafficForm } from './traffic-model';

export interface Sensitivity {
  key: string;
  name: string;
  kind: 'strength' | 'load';
  /** `change` is the share by which a strength falls or a load rises. The system's girders are uncorrelated. */
  points: { change: number; girder: number; system: number }[];
}

const scaled = ({ bias, cov }: Statistics, by: number): Statistics => ({ bias: by * bias, cov });

/** β as each parameter's mean alone moves to the unsafe side. */
export function sensitivities(
  bridge: GirderBridge,
  simulated: readonly SimulatedPosition[],
  formOf: TrafficForm,
): Sensitivity[] {
  const fitted = simulated.map((position) => ({
    ...position,
    fit: fitResistance(position.uncorrelated.samples).strength,
  }));
  const point = (
    change: number,
    girderStrength: number,
    systemStrength: (position: SimulatedPosition) => number,
    loads?: LoadScales,
  ): Sensitivity['points'][number] => {
    const byLanes = loadedLanes(bridge).map((lanes) => ({
      girder: formOf(lanes, scaled(GIRDER_STRENGTH, girderStrength), codeShare(bridge, lanes), loads).beta,
      system: sum(
        fitted
          .filter((one) => one.lanes === lanes)
          .map(
            (one) =>
              one.weight *
              formOf(lanes, scaled(one.fit, systemStrength(one)), one.uncorrelated.share, loads).beta,
          ),
      ),
    }));
    return {
      change,
      girder: Math.min(...byLanes.map(({ girder }) => girder)),
      system: Math.min(...byLanes.map(({ system }) => system)),
    };
  };
  const unchanged = point(0, 1, () => 1);
  const strengths = STRENGTH_PARAMETERS.map((parameter, index): Sensitivity => {
    const points = CHANGES.map((change, step) => {
      const { girder } = nominalCurves(bridge, (section) => parameter.scale(section, 1 - change));
      return point(change, girder.ultimate / bridge.resistance, ({ weakened }) => weakened[index][step]);
    });
    return { key: parameter.key, name: parameter.name, kind: 'strength', points: [unchanged, ...points] };
  });
  const loads = LOAD_PARAMETERS.map(({ key, name, load }): Sensitivity => {
    const points = CHANGES.map((change) => point(change, 1, () => 1, { [load]: 1 + change }));
    return { key, name, kind: 'load', points: [unchanged, ...points] };
  });
  return [...strengths, ...loads];
}
