import type { Material, Section, Unit } from '../bridge';
import { lowestBy } from '../numeric';

/** A rated section within this share of the span from midspan stands for it. */
const NEAR = 0.15;

export type MidspanMoments = Pick<Section, 'resistance' | 'dc1' | 'dc2' | 'dw'>;

/** The resistance of a simple span's rated section nearest midspan, with its dead loads carried to midspan. */
export function nearMidspan(
  { spans: [span], sections }: Unit,
  material: Material,
): MidspanMoments | undefined {
  const offset = ({ at }: Section): number => Math.abs(at / span - 0.5);
  const near = sections.filter(
    (one) => one.effect === 'positive-moment' && one.material === material && offset(one) <= NEAR,
  );
  if (near.length === 0) return undefined;
  const rated = lowestBy(near, offset);
  const [dc1, dc2, dw] = [rated.dc1, rated.dc2, rated.dw].map(
    (moment) => moment / (1 - 4 * offset(rated) ** 2),
  );
  return { resistance: rated.resistance, dc1, dc2, dw };
}
