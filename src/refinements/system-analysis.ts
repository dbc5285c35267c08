import type { GirderBridge } from '../engine/reliability/system/girder-bridge';
import type { LoadDeflectionCurves } from '../engine/reliability/system/load-deflection';
import {
  type SimulatedPosition,
  SYSTEM_DEFAULTS,
  systemParts,
  type SystemSettings,
} from '../engine/reliability/system/simulate-position';
import type { SystemReliability } from '../engine/reliability/system/system-reliability';
import type { Vehicle } from '../engine/vehicle';
import type { Task } from '../jobs/threads/task';
import type * as tasks from './analysis.task';

export interface SystemRequest extends Partial<Omit<SystemSettings, 'sensitivities'>> {
  bridge: GirderBridge;
  /** For the load-deflection curves. β is always for ordinary traffic. */
  vehicle?: Vehicle;
  line?: number;
}

export interface SystemAnalysis extends SystemReliability {
  loadDeflection: LoadDeflectionCurves;
}

/** Runs a task on each payload, off this thread. `progress` is the stretch of the whole that they fill. */
export type InParts = <Result>(
  task: Task,
  payloads: readonly unknown[],
  progress?: [from: number, to: number],
) => Promise<Result[]>;

export function analysisTask(name: keyof typeof tasks): Task {
  return { module: require.resolve('./analysis.task'), name };
}

/** What `spancheck system` and a refinement job share: each truck position is simulated on its own thread. */
export async function analyzeSystem(request: SystemRequest, inParts: InParts): Promise<SystemAnalysis> {
  const { bridge, vehicle, line } = request;
  const {
    deflectionRatio = SYSTEM_DEFAULTS.deflectionRatio,
    samples = SYSTEM_DEFAULTS.samples,
    seed = SYSTEM_DEFAULTS.seed,
  } = request;
  const settings = { deflectionRatio, samples, seed, sensitivities: true };
  const parts = systemParts(bridge, settings);
  const curves = { bridge, vehicle, line, ...settings };
  const [loadDeflection] = await inParts<LoadDeflectionCurves>(
    analysisTask('drawCurves'),
    [curves],
    [0, 0.05],
  );
  const simulated = await inParts<SimulatedPosition>(analysisTask('simulatePosition'), parts, [0.05, 0.95]);
  const [system] = await inParts<SystemReliability>(
    analysisTask('combine'),
    [{ bridge, settings, simulated }],
    [0.95, 1],
  );
  return { ...system, loadDeflection };
}
