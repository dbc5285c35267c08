import type { Bridge } from '../../engine/bridge';
import { decide } from '../../engine/rating/permits/decide';
import type { Decision } from '../../engine/rating/results';
import type { BridgeInForce } from '../../bridges/bridge-types';
import type { RulesInForce, RuleVersion } from '../../rules/rule-types';
import type { DecisionInputs, PermitRefinement } from '../decision-types';

export function calculate({
  application: { vehicle, category, crawl },
  bridges,
  rules,
}: DecisionInputs): Decision {
  return decide({ bridges, vehicle, category, crawl, rules });
}

/** A permit's refinement holds only for the version of the bridge that was analyzed. */
export function holdsFor(
  { bridgeId, bridgeVersion }: PermitRefinement,
  { bridge, version }: BridgeInForce,
): boolean {
  return bridgeId === bridge.id && bridgeVersion === version;
}

export function refinedBridge(inForce: BridgeInForce, refinements: readonly PermitRefinement[]): Bridge {
  const { bridge } = inForce;
  const own = refinements.filter((one) => holdsFor(one, inForce)).map((one) => one.refinement);
  return own.length === 0 ? bridge : { ...bridge, refinements: [...(bridge.refinements ?? []), ...own] };
}

/** The legal trucks, the category applied for, and the load factors that those name. */
export function versionsUsed({ rules, versions }: RulesInForce, categoryKey: string): RuleVersion[] {
  const category = rules.permitCategories.find(({ key }) => key === categoryKey);
  const factors = [
    ...rules.legalTrucks.flatMap((truck) => [truck.loadFactor, truck.oneLaneLoadFactor]),
    rules.laneLoadFactor,
    rules.oneLaneLaneLoadFactor,
    category?.loadFactor,
    category?.escortedLoadFactor,
  ];
  return versions.filter(
    ({ kind, key }) =>
      kind === 'legal-truck' || (kind === 'load-factor' ? factors.includes(key) : key === categoryKey),
  );
}
