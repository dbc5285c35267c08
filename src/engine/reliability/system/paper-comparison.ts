import { FT_PER_M } from '../../units';
import { systemReliability } from './system-reliability';
import { typicalBridge } from './typical-bridge';

export interface PaperCase {
  spanM: number;
  spacingM: number;
  girderBeta: number;
}

export interface PaperResult extends PaperCase {
  uncorrelated: number;
  correlated: number;
  /** Uncorrelated system β over the girder's. The paper: about 2 at β = 1, and 1.3 at β = 6. */
  ratio: number;
  /** The share of system β lost to full correlation. The paper: 15 to 30%. */
  correlationLoss: number;
}

/** The spans and spacings of Nowak (2004), section 7, at the ends and the middle of his range of β. */
export const PAPER_CASES: readonly PaperCase[] = [1, 3.5, 6].flatMap((girderBeta) =>
  [12, 18, 24, 30].flatMap((spanM) => [1.8, 2.5, 3].map((spacingM) => ({ spanM, spacingM, girderBeta }))),
);

export function comparePaperCase(paperCase: PaperCase): PaperResult {
  const { spanM, spacingM, girderBeta } = paperCase;
  const layout = { span: spanM * FT_PER_M, girderSpacing: spacingM * FT_PER_M, girderCount: 5, lanes: 2 };
  const system = systemReliability(typicalBridge(layout, girderBeta), { samples: 40, sensitivities: false });
  const [uncorrelated, correlated] = [system.uncorrelated.beta, system.correlated.beta];
  return {
    ...paperCase,
    uncorrelated,
    correlated,
    ratio: uncorrelated / girderBeta,
    correlationLoss: 1 - correlated / uncorrelated,
  };
}
