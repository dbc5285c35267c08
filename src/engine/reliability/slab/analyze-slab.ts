import { type SlabMoments, slabMoments, type SlabRequest } from '../../analysis/plate/slab-moments';
import { checkNumber } from '../../input-checks';
import { refuseIfAny } from '../../input-error';
import type { MidspanMoments } from '../near-midspan';
import {
  DESIGN_TARGET_BETA,
  designResistance,
  SLAB_SIMULATION,
  type SlabBeta,
  simulateSlab,
  slabLoadFactor,
  slabDeadLoads,
  type SlabDesign,
  slabLiveBias,
} from './slab-reliability';

const SLAB_TARGET_BETAS = [1, 5] as const;

export interface SlabAnalysisRequest extends SlabRequest {
  targetBeta?: number;
  seed?: number;
  /** A foot of the slab as rated. Without it, the slab is as the strip method would design it. */
  rated?: MidspanMoments;
}

export interface SlabReliability extends SlabDesign {
  resistance: number;
  /** Where the resistance and dead loads come from. */
  basis: 'rating' | 'design';
  targetBeta: number;
  /** The greater plate moment over the strip method's. */
  momentRatio: number;
  strip: SlabBeta;
  plate: SlabBeta;
}

export interface SlabAnalysis extends SlabMoments {
  /** Null for a single vehicle, since the live load statistics are those of traffic. */
  reliability: SlabReliability | null;
}

/** A slab's moments and β, by the plate model and by the strip method (Mahmoud 2016). */
export function analyzeSlab(request: SlabAnalysisRequest): SlabAnalysis {
  const { spans, slab, lanes, rated, targetBeta = DESIGN_TARGET_BETA, seed = SLAB_SIMULATION.seed } = request;
  refuseIfAny(checkNumber('targetBeta', targetBeta, 'The target β', ...SLAB_TARGET_BETAS));
  const moments = slabMoments(request);
  if (request.vehicle) return { ...moments, reliability: null };
  const design: SlabDesign = {
    ...(rated ? { dc: rated.dc1 + rated.dc2, dw: rated.dw } : slabDeadLoads(spans[0], slab.thicknessIn)),
    live: moments.strip.moment,
    impact: moments.strip.impact,
    liveBias: slabLiveBias(spans[0], lanes),
  };
  const resistance = rated?.resistance ?? designResistance(design);
  const momentRatio = Math.max(moments.centred.overStrip, moments.edge.overStrip);
  const simulation = { ...SLAB_SIMULATION, seed };
  const [strip, plate] = [1, momentRatio].map((ratio) => ({
    ...simulateSlab(design, resistance, ratio, simulation),
    loadFactor: slabLoadFactor(design, ratio, targetBeta, simulation),
  }));
  return {
    ...moments,
    reliability: {
      ...design,
      resistance,
      basis: rated ? 'rating' : 'design',
      targetBeta,
      momentRatio,
      strip,
      plate,
    },
  };
}
