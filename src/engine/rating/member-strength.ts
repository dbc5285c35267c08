import type { Section } from '../bridge';
import type { RuleSet } from './rules/rule-set';

/** The numerator of the rating equation (C-06-13 Eq. 3.14). */
export interface Strength {
  conditionFactor: number;
  capacity: number;
  factoredDeadLoad: number;
}

export function componentFactor(effect: number): number {
  return effect < 0 ? 0.9 : 1.25;
}

export function wearingSurfaceFactor(effect: number): number {
  return effect < 0 ? 0.65 : 1.5;
}

export function factoredDeadLoad({ dc1, dc2, dw }: Pick<Section, 'dc1' | 'dc2' | 'dw'>): number {
  return componentFactor(dc1) * dc1 + componentFactor(dc2) * dc2 + wearingSurfaceFactor(dw) * dw;
}

export function strengthOf(section: Section, rules: RuleSet): Strength {
  const conditionFactor = rules.conditionFactors[section.conditionRating - 1];
  const reduction = Math.max(conditionFactor * section.systemFactor, rules.leastConditionSystemProduct);
  return {
    conditionFactor,
    capacity: reduction * section.phi * section.resistance,
    factoredDeadLoad: factoredDeadLoad(section),
  };
}
