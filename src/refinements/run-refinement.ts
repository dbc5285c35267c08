import type { SlabCrossSection } from '../engine/analysis/cross-section';
import { InputError } from '../engine/input-error';
import { nearMidspan } from '../engine/reliability/near-midspan';
import type { SlabAnalysis, SlabAnalysisRequest } from '../engine/reliability/slab/analyze-slab';
import { girderBridgeFromRating } from '../engine/reliability/system/girder-bridge';
import type { RunningJob } from '../jobs/job-types';
import type { FactorComparison, RefinementInput, RefinementResult } from './refinement-types';
import { analysisTask, analyzeSystem, type InParts } from './system-analysis';

/** The share of the progress bar that the distribution factors take. */
const FACTORS = 0.3;

function slabRequest(
  { bridge, permit }: RefinementInput,
  slab: SlabCrossSection,
  unit: number,
): SlabAnalysisRequest {
  const rated = nearMidspan(bridge.units[unit], 'reinforced-concrete');
  return { spans: bridge.units[unit].spans, slab, lanes: bridge.lanes, vehicle: permit?.vehicle, rated };
}

async function reliabilityOf(
  input: RefinementInput,
  unit: number,
  job: RunningJob,
): Promise<Partial<RefinementResult>> {
  const { bridge, crossSection, permit, line, deflectionRatio } = input;
  if (crossSection.kind === 'slab') {
    job.progress(FACTORS, 'Comparing the plate with the strip method');
    const request = slabRequest(input, crossSection, unit);
    return {
      slab: await job.inThread<SlabAnalysis>(analysisTask('analyzeSlab'), request, {
        progress: [FACTORS, 1],
      }),
    };
  }
  job.progress(FACTORS, 'Simulating the bridge as a system');
  const inParts: InParts = (task, payloads, [from, to] = [0, 1]) =>
    job.inParts(task, payloads, {
      count: payloads.length,
      progress: [FACTORS + from * (1 - FACTORS), FACTORS + to * (1 - FACTORS)],
    });
  const request = {
    bridge: girderBridgeFromRating(bridge, unit, crossSection),
    vehicle: permit?.vehicle,
    line,
    deflectionRatio,
  };
  return { system: await analyzeSystem(request, inParts) };
}

/** The factors stand without the reliability study, whose model has narrower limits. */
export async function runRefinement(input: RefinementInput, job: RunningJob): Promise<RefinementResult> {
  job.progress(0, 'Placing the wheels');
  const factors = await job.inThread<FactorComparison>(analysisTask('refineFactors'), input, {
    progress: [0, FACTORS],
  });
  const result = { ...factors, slab: null, system: null, notes: [] };
  try {
    return { ...result, ...(await reliabilityOf(input, factors.sections[factors.governing].unit, job)) };
  } catch (error) {
    if (error instanceof InputError)
      return { ...result, notes: error.problems.map(({ message }) => message) };
    // The engine's way of saying that a calculation did not converge.
    if (error instanceof RangeError) return { ...result, notes: [error.message] };
    throw error;
  }
}
