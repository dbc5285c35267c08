import { checkNumber, checkWholeNumber } from '../../input-checks';
import { InputError, refuseIfAny } from '../../input-error';
import { Random } from '../random';
import { fromStandardNormal, lognormal } from '../random-variable';
import type { GirderBridge } from './girder-bridge';
import { nominalCurves, stateOf } from './loaded-bridge';
import { CHANGES, STRENGTH_PARAMETERS } from './parameters';
import type { Sample } from './resistance-fit';
import { SystemCase, type TruckPosition, truckPositions } from './system-case';
import { GIRDER_STRENGTH, meanDeadMoment } from './traffic-model';

export const CORRELATIONS = ['uncorrelated', 'correlated'] as const;
export type Correlation = (typeof CORRELATIONS)[number];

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
export const DEFLECTION_RATIOS = [20, 300] as const;
export const SYSTEM_SAMPLES = [40, 20_000] as const;

/** One truck position's work, which is independent of the others'. */
export interface SystemPart {
  bridge: GirderBridge;
  settings: SystemSettings;
  position: TruckPosition;
}

export interface SimulatedPosition extends TruckPosition {
  share: number;
  samples: Record<Correlation, Sample[]>;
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

/** Every position simulates the same bridges, since it is the same bridge that trucks cross at each. */
export function simulatePosition({ bridge, settings, position }: SystemPart): SimulatedPosition {
  const system = new SystemCase(bridge, position, bridge.span / settings.deflectionRatio);
  const curves = nominalCurves(bridge);
  const strength = lognormal('Girder strength', GIRDER_STRENGTH.bias, GIRDER_STRENGTH.cov);
  const random = new Random(settings.seed);
  const { girderCount } = bridge.crossSection;
  const simulate = (length: number, variables: number): Sample[] =>
    Array.from({ length }, () => {
      const deviates = Array.from({ length: variables }, () => random.normal());
      const strengths = system.meanStrengths.map((_, girder) =>
        fromStandardNormal(strength, deviates[girder % variables]),
      );
      return { deviates, resistance: system.resistance(stateOf(bridge, curves, strengths)) };
    });
  const unchanged = system.resistance(stateOf(bridge, curves, system.meanStrengths));
  return {
    ...position,
    share: system.share,
    samples: {
      uncorrelated: simulate(settings.samples, girderCount),
      correlated: simulate(Math.ceil(settings.samples / 4), 1),
    },
    weakened: (settings.sensitivities ? STRENGTH_PARAMETERS : []).map((parameter) =>
      CHANGES.map((change) => {
        const weaker = nominalCurves(bridge, (section) => parameter.scale(section, 1 - change));
        return system.resistance(stateOf(bridge, weaker, system.meanStrengths)) / unchanged;
      }),
    ),
  };
}
