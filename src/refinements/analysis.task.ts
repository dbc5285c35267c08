import type { TaskContext } from '../jobs/threads/task';
import { loadDeflection, type LoadDeflectionCurves } from '../engine/reliability/system/load-deflection';
import type { SimulatedPosition, SystemSettings } from '../engine/reliability/system/simulate-position';
import { combinePositions, type SystemReliability } from '../engine/reliability/system/system-reliability';
import { compareFactors } from './compare-factors';
import type { FactorComparison, RefinementInput } from './refinement-types';
import type { SystemRequest } from './system-analysis';

export { analyzeSlab } from '../engine/reliability/slab/analyze-slab';
export { comparePaperCase } from '../engine/reliability/system/paper-comparison';
export { simulatePosition } from '../engine/reliability/system/simulate-position';

export function refineFactors(input: RefinementInput, context: TaskContext): FactorComparison {
  return compareFactors(input, (fraction) => context.progress(fraction));
}

export function drawCurves({
  bridge,
  deflectionRatio,
  vehicle,
  line,
}: SystemRequest & SystemSettings): LoadDeflectionCurves {
  return loadDeflection(bridge, deflectionRatio, vehicle, line);
}

export function combine(
  whole: Pick<SystemReliability, 'bridge' | 'settings'> & { simulated: SimulatedPosition[] },
): SystemReliability {
  return combinePositions(whole.bridge, whole.settings, whole.simulated);
}
