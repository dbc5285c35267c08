import { interpolate } from '../numeric';

const ALPHAS = [0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 1];

/** Kwon et al. 2010, Table 5.5: superstructure cost over that at α = 1, its lowest and highest at each α. */
const COST_RATIOS = [
  {
    superstructure: 'Steel girder',
    lowest: [0.89, 0.9, 0.92, 0.93, 0.95, 0.96, 1],
    highest: [0.94, 0.95, 0.96, 0.97, 0.98, 0.98, 1],
  },
  {
    superstructure: 'Reinforced concrete slab',
    lowest: [0.83, 0.88, 0.91, 0.89, 0.92, 0.95, 1],
    highest: [0.93, 0.96, 0.97, 0.98, 1, 1, 1],
  },
  {
    superstructure: 'Prestressed concrete girder',
    lowest: ALPHAS.map(() => 1),
    highest: ALPHAS.map(() => 1),
  },
];

export interface CostSaved {
  superstructure: string;
  /** Shares of the superstructure's cost. */
  least: number;
  most: number;
}

/** Linear between the table's columns. It claims no more under α = 0.65, and nothing at 1 or over. */
export function costSaved(alpha: number): CostSaved[] {
  return COST_RATIOS.map(({ superstructure, lowest, highest }) => ({
    superstructure,
    least: 1 - interpolate(ALPHAS, highest, alpha),
    most: 1 - interpolate(ALPHAS, lowest, alpha),
  }));
}
