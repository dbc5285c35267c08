import { grossWeight, type Vehicle } from '../../vehicle';
import type { PermitCategory, RuleSet } from '../rules/rule-set';

export function fitsWeight(
  { fromGrossKip = 0, underGrossKip = Infinity }: PermitCategory,
  grossKip: number,
): boolean {
  // To the pound, so that a sum of decimal weights cannot fall just short of a threshold.
  const rounded = Math.round(grossKip * 1000) / 1000;
  return rounded >= fromGrossKip && rounded < underGrossKip;
}

/** The single-trip category that fits the weight, or else any that does. Weight cannot tell how often a load moves. */
export function suggestCategory(vehicle: Vehicle, rules: RuleSet): PermitCategory | undefined {
  const fitting = rules.permitCategories.filter((category) => fitsWeight(category, grossWeight(vehicle)));
  return fitting.find(({ trips }) => trips === 'single') ?? fitting.at(0);
}
