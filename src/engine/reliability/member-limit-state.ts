import type { Material, Section } from '../bridge';
import type { LimitState } from './limit-state';
import { lognormal, normal, type RandomVariable } from './random-variable';

/** Mean over nominal, and the coefficient of variation. */
export interface Statistics {
  bias: number;
  cov: number;
}

/** C-06-13 Table 3.1, after Nowak (1999). */
export const RESISTANCE_STATISTICS: Record<Material, Record<'moment' | 'shear', Statistics>> = {
  steel: { moment: { bias: 1.12, cov: 0.1 }, shear: { bias: 1.14, cov: 0.105 } },
  'prestressed-concrete': { moment: { bias: 1.05, cov: 0.075 }, shear: { bias: 1.15, cov: 0.14 } },
  'reinforced-concrete': { moment: { bias: 1.14, cov: 0.13 }, shear: { bias: 1.2, cov: 0.155 } },
};

export const DEAD_LOAD_STATISTICS: Record<'dc1' | 'dc2' | 'dw', Statistics> = {
  dc1: { bias: 1.03, cov: 0.08 },
  dc2: { bias: 1.05, cov: 0.1 },
  dw: { bias: 1, cov: 0.25 },
};

export type Member = Pick<Section, 'effect' | 'material' | 'resistance' | 'dc1' | 'dc2' | 'dw'>;

/** LL = impact · Σ (the product of each term's factors and its fixed effect). Without `impact` it is static. */
export interface LiveLoadModel {
  terms: readonly { effect: number; factors: readonly RandomVariable[] }[];
  impact?: RandomVariable;
}

function deadLoadVariables(member: Member): RandomVariable[] {
  const { dc1, dc2, dw } = DEAD_LOAD_STATISTICS;
  return [
    normal('Factory-made dead load', dc1.bias * member.dc1, dc1.cov),
    normal('Cast-in-place dead load', dc2.bias * member.dc2, dc2.cov),
    normal('Wearing surface', dw.bias * member.dw, dw.cov),
  ].filter(({ mean }) => mean !== 0);
}

function statisticsOf({ material, effect }: Member): Statistics {
  return RESISTANCE_STATISTICS[material][effect === 'shear' ? 'shear' : 'moment'];
}

export function resistanceOf(member: Member, { bias, cov } = statisticsOf(member)): RandomVariable {
  return lognormal('Resistance', bias * member.resistance, cov);
}

/** g = R − DC1 − DC2 − DW − LL (C-06-13 Eq. 3.1), with every variable kept separate. */
export function memberLimitState(
  member: Member,
  { terms, impact }: LiveLoadModel,
  statistics?: Statistics,
): LimitState {
  const variables = [resistanceOf(member, statistics), ...deadLoadVariables(member)];
  const firstLive = variables.length;
  for (const term of terms) variables.push(...term.factors);
  if (impact) variables.push(impact);

  function margin(x: readonly number[], gradient: number[]): number {
    let capacity = x[0];
    gradient[0] = 1;
    for (let i = 1; i < firstLive; i++) {
      capacity -= x[i];
      gradient[i] = -1;
    }
    const amplification = impact ? x[variables.length - 1] : 1;
    let staticLoad = 0;
    let start = firstLive;
    for (const { effect, factors } of terms) {
      // Each derivative is the product of the factors before it times the product of those after.
      const end = start + factors.length;
      let product = effect;
      for (let i = start; i < end; i++) {
        gradient[i] = product;
        product *= x[i];
      }
      for (let i = end - 1, after = -amplification; i >= start; i--) {
        gradient[i] *= after;
        after *= x[i];
      }
      staticLoad += product;
      start = end;
    }
    if (impact) gradient[start] = -staticLoad;
    return capacity - amplification * staticLoad;
  }
  return { variables, margin };
}
