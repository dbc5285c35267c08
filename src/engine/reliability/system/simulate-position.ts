import { checkNumber, checkWholeNumber } from '../../input-checks';
import { InputError, refuseIfAny } from '../../input-error';
import { Random } from '../random';
import type { GirderBridge } from './girder-bridge';
import { type LikelyFailure, likelyFailure } from './likely-failure';
import { nominalCurves } from './loaded-bridge';
import { CHANGES, STRENGTH_PARAMETERS } from './parameters';
import type { Sample } from './resistance-fit';
import { SystemCase, type TruckPosition, truckPositions } from './system-case';
import { meanDeadMoment, trafficForm } from './traffic-model';

export type Correlation = 'uncorrelated' | 'correlated';

export interface SystemSettings {
  /** The bridge has failed when a girder deflects by the span over this. */
  deflectionRatio: number;
  /** Bridges simulated with uncorrelated girders, at each truck position. Correlated ones need a quarter as many. */
  samples: number;
  seed: number;
  sensitivities: boolean;
}

export const SYSTEM_DEFAULTS: SystemSettings = {
  deflectionRatio: 100,
  samples: 200,
  seed: 2004,
  sensitivities: true,
};
const DEFLECTION_RATIOS = [20, 300] as const;
const SYSTEM_SAMPLES = [40, 20_000] as const;

/** One truck position's work, which is independent of the others'. */
export interface SystemPart {
  bridge: GirderBridge;
  settings: SystemSettings;
  position: TruckPosition;
}

interface Simulation {
  share: number;
  samples: Sample[];
}

export interface SimulatedPosition extends TruckPosition, Record<Correlation, Simulation> {
  /** For each strength parameter and change, the resistance over the unchanged one. */
  weakened: number[][];
}

export function checkDeflectionRatio(ratio: number): ReturnType<typeof checkNumber> {
  return checkNumber('deflectionRatio', ratio, 'The span over the deflection limit', ...DEFLECTION_RATIOS);
}

export function systemParts(bridge: GirderBridge, settings: SystemSettings): SystemPart[] {
  refuseIfAny([
    ...checkDeflectionRatio(settings.deflectionRatio),
    ...checkWholeNumber('samples', settings.samples, 'The number of samples', ...SYSTEM_SAMPLES),
    ...checkWholeNumber('seed', settings.seed, 'The seed', 0, 2 ** 31 - 1),
  ]);
  if (meanDeadMoment(bridge) >= bridge.resistance) {
    throw new InputError({ message: "The girders' resistance is no more than their dead load moment." });
  }
  return truckPositions(bridge).map((position) => ({ bridge, settings, position }));
}

/** Every position draws the same random numbers, since it is the same bridge that trucks cross at each. */
export function simulatePosition({ bridge, settings, position }: SystemPart): SimulatedPosition {
  const system = new SystemCase(bridge, position, bridge.span / settings.deflectionRatio);
  const curves = nominalCurves(bridge);
  const formOf = trafficForm(bridge);
  const random = new Random(settings.seed);
  const resistance = (near: LikelyFailure, deviates = near.deviates, materials = curves): number =>
    system.resistance(system.stateOf(materials, deviates, near.deadMoment), near.share);
  const simulate = (length: number, near: LikelyFailure): Simulation => ({
    share: near.share,
    samples: Array.from({ length }, () => {
      const deviates = near.deviates.map((center) => center + random.normal());
      return { deviates, resistance: resistance(near, deviates) };
    }),
  });
  const [apart, together] = [bridge.crossSection.girderCount, 1].map((variables) =>
    likelyFailure(system, curves, variables, formOf),
  );
  const unchanged = resistance(apart);
  return {
    ...position,
    uncorrelated: simulate(settings.samples, apart),
    correlated: simulate(Math.ceil(settings.samples / 4), together),
    weakened: (settings.sensitivities ? STRENGTH_PARAMETERS : []).map((parameter) =>
      CHANGES.map((change) => {
        const weaker = nominalCurves(bridge, (section) => parameter.scale(section, 1 - change));
        return resistance(apart, apart.deviates, weaker) / unchanged;
      }),
    ),
  };
}
