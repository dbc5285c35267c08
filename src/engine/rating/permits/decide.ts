import type { Bridge } from '../../bridge';
import { checkBridge } from '../../check-bridge';
import { checkEach, checkList } from '../../input-checks';
import { refuseIfAny } from '../../input-error';
import { LIMITS } from '../../limits';
import { highestBy, lowestBy } from '../../numeric';
import { wheelbase } from '../../vehicle';
import { NEVER_CHECKED } from '../bridge-result';
import { examineBridge } from './decide-bridge';
import { heaviestPassingKip } from './heaviest-weight';
import { checkLegalWeight } from './legal-weight';
import { type LoadRequest, type Permit, permitOf } from './permit';
import { pounds } from '../phrases';
import {
  type BridgeDecision,
  type Decision,
  type Finding,
  type LegalWeightCheck,
  OUTCOMES,
} from '../results';
import { fitsWeight } from './suggest-category';

export interface DecisionRequest extends LoadRequest {
  /** The route, in the order of travel. */
  bridges: readonly Bridge[];
}

function governingBridge(bridges: readonly BridgeDecision[]): BridgeDecision {
  const { outcome } = highestBy(bridges, (bridge) => OUTCOMES.indexOf(bridge.outcome));
  const worst = bridges.filter((bridge) => bridge.outcome === outcome);
  // A bridge that passes no weight at all, or has no rating, says more than a low rating factor.
  return lowestBy(worst, ({ ratingFactor, heaviestPassingKip }) =>
    heaviestPassingKip === null || ratingFactor === null ? -Infinity : ratingFactor,
  );
}

function warningsOf(
  { category, grossKip, isDesignLoad, vehicle }: Permit,
  { needsPermit, limits }: LegalWeightCheck,
): Finding[] {
  const warnings: Finding[] = [];
  if (isDesignLoad) {
    warnings.push({
      code: 'design-load',
      message: `${vehicle.name} is a design load, rated in its worst arrangement. The axles and weights shown are those of its shortest truck.`,
    });
  }
  if (!fitsWeight(category, grossKip)) {
    const { fromGrossKip, underGrossKip } = category;
    const range = [
      fromGrossKip && `from ${pounds(fromGrossKip)}`,
      underGrossKip && `under ${pounds(underGrossKip)}`,
    ];
    warnings.push({
      code: 'category-weight',
      message: `The category "${category.name}" is for gross weights ${range.filter(Boolean).join(' and ')}, and this vehicle weighs ${pounds(grossKip)}.`,
    });
  }
  if (!needsPermit) {
    warnings.push({ code: 'legal-weight', message: `The vehicle is within the ${limits} weight limits.` });
  }
  return warnings;
}

/** What was not checked on any bridge, then what was left out on some. */
function notCheckedOn(bridges: readonly BridgeDecision[]): string[] {
  const idsByItem = new Map<string, Set<string>>();
  for (const { id, notChecked } of bridges) {
    for (const item of notChecked) idsByItem.set(item, (idsByItem.get(item) ?? new Set<string>()).add(id));
  }
  const count = new Set(bridges.map(({ id }) => id)).size;
  const where = (ids: Set<string>): string =>
    ids.size === count ? '' : ids.size > 5 ? ` (${ids.size} bridges)` : ` (${[...ids].join(', ')})`;
  return [...[...idsByItem].map(([item, ids]) => item + where(ids)), ...NEVER_CHECKED];
}

/** Decides a permit vehicle over a route, which takes its worst bridge. */
export function decide(request: DecisionRequest): Decision {
  const permit = permitOf(request);
  refuseIfAny(checkList('bridges', request.bridges, 'bridges on the route', 1, LIMITS.routeBridges));
  refuseIfAny(checkEach('bridges', request.bridges, checkBridge));
  const examined = request.bridges.map((bridge) => examineBridge(bridge, permit));
  const bridges = examined.map(({ decision }) => decision);
  const standings = examined.flatMap(({ standing }) => standing ?? []);
  const { outcome, id } = governingBridge(bridges);
  const { rules, category, vehicle } = permit;
  const legalWeight = checkLegalWeight(vehicle, rules.legalWeight);
  return {
    outcome,
    rules: { key: rules.key, name: rules.name },
    category: { key: category.key, name: category.name, trips: category.trips },
    vehicle: {
      name: vehicle.name,
      axles: vehicle.axles,
      grossWeight: permit.grossKip,
      wheelbase: wheelbase(vehicle),
    },
    crawl: permit.crawl,
    bridges,
    governingBridgeId: id,
    legalWeight,
    ...(outcome === 'denied' && {
      heaviestPassingKip: standings.length === bridges.length ? heaviestPassingKip(standings, permit) : null,
    }),
    warnings: warningsOf(permit, legalWeight),
    notChecked: notCheckedOn(bridges),
  };
}
