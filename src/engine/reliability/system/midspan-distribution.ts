import { sectionShares } from '../../analysis/deck/section-shares';
import { ElasticGrillage } from '../../analysis/grillage/elastic-grillage';
import { grillageStiffness } from '../../analysis/grillage/stiffness';
import type { DistributionFactors } from '../../capacity/distribution-factors';
import { InputError } from '../../input-error';
import type { Vehicle } from '../../vehicle';
import type { GirderBridge } from './girder-bridge';
import { codeFactors } from './traffic-model';

export interface MidspanDistribution {
  /** From the left, each with the trucks at their worst for it. */
  girders: DistributionFactors[];
  formula: DistributionFactors;
}

/** The elastic grillage's factors for moment at midspan, beside the LRFD formulas'. */
export function midspanDistribution(
  bridge: GirderBridge,
  vehicle?: Vehicle,
  line?: number,
): MidspanDistribution {
  const { span, crossSection, lanes } = bridge;
  if (line !== undefined && !vehicle)
    throw new InputError({ field: 'line', message: 'Give the vehicle to hold to the line.' });
  const grillage = new ElasticGrillage({ spans: [span] }, crossSection, grillageStiffness(crossSection), [
    span / 2,
  ]);
  const shares = sectionShares(grillage, 'positive-moment', span / 2, { crossSection, lanes, vehicle, line });
  const girders = (shares?.members ?? []).map(({ oneLane, multiLane }) => ({
    oneLane: oneLane.factor,
    multiLane: multiLane.factor,
  }));
  return { girders, formula: codeFactors(bridge) };
}
