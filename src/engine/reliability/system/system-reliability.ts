import { lowestBy, sum } from '../../numeric';
import type { Statistics } from '../member-limit-state';
import { normalCdf, normalQuantile } from '../normal';
import { type GirderBridge, ultimateMoment } from './girder-bridge';
import { loadedLanes } from './loaded-bridge';
import { fitResistance } from './resistance-fit';
import { type Sensitivity, sensitivities } from './sensitivities';
import {
  type Correlation,
  type SimulatedPosition,
  simulatePosition,
  SYSTEM_DEFAULTS,
  systemParts,
  type SystemSettings,
} from './simulate-position';
import { codeShare, GIRDER_STRENGTH, type LoadedLanes, type TrafficForm, trafficForm } from './traffic-model';

const JACKKNIFE_GROUPS = 10;
/** Past this share, dead load hardly affects capacity. */
const ELASTIC_SHARE = 3;

export interface SystemBeta {
  /** The weighted mean of β over the curb distances, as Nowak takes it. */
  beta: number;
  /** Of the simulation alone. */
  standardError: number;
  /** From the weighted mean of the failure probabilities instead, which is lower. */
  betaOfMeanProbability: number;
  /** `resistance` is the bridge's as one girder carrying `share` lanes, over a girder's nominal resistance. */
  positions: { curbDistance: number; weight: number; beta: number; share: number; resistance: Statistics }[];
}

export interface LoadingReliability extends Record<Correlation, SystemBeta> {
  lanes: LoadedLanes;
  girder: { beta: number; share: number };
}

/** The headline values are each the lower of one and two loaded lanes. */
export interface SystemReliability extends Record<Correlation, SystemBeta & { lanes: LoadedLanes }> {
  bridge: GirderBridge;
  settings: SystemSettings;
  girder: { beta: number; lanes: LoadedLanes };
  loadings: LoadingReliability[];
  sensitivities: Sensitivity[];
  warnings: string[];
}

function systemBeta(
  simulated: readonly SimulatedPosition[],
  correlation: Correlation,
  formOf: TrafficForm,
): SystemBeta {
  const without = (group: number): SystemBeta['positions'] =>
    simulated.map(({ lanes, distance, weight, [correlation]: { share, samples } }) => {
      const resistance = fitResistance(samples.filter((_, i) => i % JACKKNIFE_GROUPS !== group)).strength;
      return {
        curbDistance: distance,
        weight,
        beta: formOf(lanes, resistance, share).beta,
        share,
        resistance,
      };
    });
  const weighted = (positions: SystemBeta['positions'], of = (beta: number): number => beta): number =>
    sum(positions.map(({ weight, beta }) => weight * of(beta)));
  const positions = without(-1);
  const partial = Array.from({ length: JACKKNIFE_GROUPS }, (_, group) => weighted(without(group)));
  const mean = sum(partial) / JACKKNIFE_GROUPS;
  return {
    beta: weighted(positions),
    standardError: Math.sqrt((1 - 1 / JACKKNIFE_GROUPS) * sum(partial.map((beta) => (beta - mean) ** 2))),
    betaOfMeanProbability: -normalQuantile(weighted(positions, (beta) => normalCdf(-beta))),
    positions,
  };
}

/** The simulation assumes that girders can yield and keep their strength. */
function strengthWarning({ resistance, crossSection }: GirderBridge): string[] {
  const ratio = resistance / ultimateMoment(crossSection);
  if (Math.abs(ratio - 1) <= 0.15) return [];
  const doubt =
    ratio < 1
      ? 'If buckling limits the girder, it will not shed load as this model assumes.'
      : 'Check the plate sizes.';
  return [
    `The rated resistance is ${(100 * ratio).toFixed(0)}% of the cross-section's plastic moment. ${doubt}`,
  ];
}

function stiffnessWarning(simulated: readonly SimulatedPosition[]): string[] {
  if (simulated.every(({ uncorrelated }) => uncorrelated.share < ELASTIC_SHARE)) return [];
  return [
    'The girders have hardly yielded at this deflection limit, so system β measures their stiffness more than their strength.',
  ];
}

/** Joins the simulations of `systemParts`, wherever they ran. */
export function combinePositions(
  bridge: GirderBridge,
  settings: SystemSettings,
  simulated: readonly SimulatedPosition[],
): SystemReliability {
  const formOf = trafficForm(bridge);
  const loadings = loadedLanes(bridge).map((lanes): LoadingReliability => {
    const own = simulated.filter((position) => position.lanes === lanes);
    const share = codeShare(bridge, lanes);
    return {
      lanes,
      girder: { beta: formOf(lanes, GIRDER_STRENGTH, share).beta, share },
      uncorrelated: systemBeta(own, 'uncorrelated', formOf),
      correlated: systemBeta(own, 'correlated', formOf),
    };
  });
  const lowest = <Key extends 'girder' | Correlation>(
    key: Key,
  ): LoadingReliability[Key] & { lanes: LoadedLanes } => {
    const loading = lowestBy(loadings, (one) => one[key].beta);
    return { lanes: loading.lanes, ...loading[key] };
  };
  return {
    bridge,
    settings,
    girder: lowest('girder'),
    uncorrelated: lowest('uncorrelated'),
    correlated: lowest('correlated'),
    loadings,
    sensitivities: settings.sensitivities ? sensitivities(bridge, simulated, formOf) : [],
    warnings: [...strengthWarning(bridge), ...stiffnessWarning(simulated)],
  };
}

/** β of a girder bridge as a whole, beside its single girder's (Nowak 2004). */
export function systemReliability(
  bridge: GirderBridge,
  given: Partial<SystemSettings> = {},
): SystemReliability {
  const settings = { ...SYSTEM_DEFAULTS, ...given };
  return combinePositions(bridge, settings, systemParts(bridge, settings).map(simulatePosition));
}
