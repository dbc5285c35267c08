import type { Bridge } from '../../bridge';
import { LEAST_BETA } from '../../reliability/load-cases';
import { KIP_PER_TON } from '../../vehicle';
import { PermitCrossing, placePermit } from './crossing';
import type { Permit } from './permit';
import { describePlace, roundedDown } from '../phrases';
import { refinedFactors } from '../rated-section';
import type { Finding, Outcome, ReliabilityWorking } from '../results';
import { type ScreenedCrossing, screenInventoryBridge } from '../inventory/screening';
import { closureInForce, type Standing } from '../standing';

const CRAWL_CONDITION =
  'Cross at crawl speed, 5 mph or less, without stopping or braking, while an escort keeps all other traffic off the bridge.';

export interface Verdict {
  outcome: Outcome;
  ratingFactor: number | null;
  reasons: readonly Finding[];
  conditions: readonly string[];
  applied?: PermitCrossing;
  withCondition?: PermitCrossing;
  screened?: ScreenedCrossing;
}

/** A decision gives every reason; a screening needs only the first. */
type Depth = 'all' | 'first';

/** What the rating itself says of a vehicle, by sections or by the inventory. */
interface Rated extends Omit<Verdict, 'outcome' | 'reasons' | 'conditions'> {
  denials: readonly Finding[];
  /** Put off because β is costly, and not needed once a screened bridge has another reason. */
  doubts: (depth: Depth) => readonly Finding[];
}

function tooWeak(bridge: Bridge, { governing, ratingFactor, crawl }: PermitCrossing): Finding {
  const place = describePlace(bridge, governing.rated.place);
  return {
    code: 'rating-factor',
    message: `The rating factor is ${roundedDown(ratingFactor)}${crawl ? ' at crawl speed' : ''}, under 1, for ${place}.`,
  };
}

function reliabilityDoubts(bridge: Bridge, reliability: ReliabilityWorking | undefined): Finding[] {
  if (!reliability || (reliability.converged && reliability.beta >= LEAST_BETA)) return [];
  const place = describePlace(bridge, reliability);
  return [
    reliability.converged
      ? {
          code: 'low-reliability',
          message: `β is ${roundedDown(reliability.beta)}, under ${LEAST_BETA}, for ${place}.`,
        }
      : { code: 'unconverged', message: `The reliability calculation did not converge for ${place}.` },
  ];
}

function rateBySections({ bridge, sections }: Standing, permit: Permit): Rated {
  const placed = placePermit(sections, permit);
  const applied = new PermitCrossing(placed, permit, permit.crawl);
  const mayCrawl = applied.ratingFactor < 1 && !permit.crawl && permit.category.trips === 'single';
  const withCondition = mayCrawl ? new PermitCrossing(placed, permit, true) : undefined;
  const best = withCondition ?? applied;
  return {
    ratingFactor: applied.ratingFactor,
    applied,
    withCondition,
    denials: best.ratingFactor >= 1 ? [] : [tooWeak(bridge, best)],
    doubts: (depth) =>
      reliabilityDoubts(bridge, depth === 'all' ? best.reliability : best.doubtfulReliability),
  };
}

const UNSCREENED: Finding = { code: 'screened', message: 'Only its inventory rating is known.' };

function rateByInventory({ bridge }: Standing, permit: Permit): Rated {
  const screened = screenInventoryBridge(bridge, permit);
  const { outcome, ratingFactor } = screened;
  const reasons = screened.reasons.length > 0 ? screened.reasons : [UNSCREENED];
  return {
    ratingFactor,
    screened,
    denials: outcome === 'denied' ? reasons : [],
    doubts: () => (outcome === 'needs-review' ? reasons : []),
  };
}

function restrictionOn({ restriction }: Bridge, { grossKip }: Permit): { over?: Finding; within?: Finding } {
  if (!restriction) return {};
  const limit = `a temporary limit of ${restriction.maxGrossTons} tons (${restriction.reason})`;
  return grossKip > restriction.maxGrossTons * KIP_PER_TON
    ? { over: { code: 'over-restriction', message: `The vehicle is over ${limit}.` } }
    : { within: { code: 'restricted', message: `The bridge has ${limit}.` } };
}

function gaugeDoubt({ bridge, sections }: Standing, permit: Permit): Finding | undefined {
  if (permit.standardGauge) return undefined;
  if (sections.length > 0 && sections.every(({ place }) => refinedFactors(bridge, 'permit', place)))
    return undefined;
  return {
    code: 'non-standard-gauge',
    message:
      'The wheels are not on the standard 6 ft gauge, and no refined analysis of them covers every section.',
  };
}

function conditionsOf({ refinements = [] }: Bridge, crawls: boolean): string[] {
  const position = refinements.findLast(
    (one) => one.scope === 'permit' && one.lateralPosition,
  )?.lateralPosition;
  return [...(crawls ? [CRAWL_CONDITION] : []), ...(position ? [position] : [])];
}

function distinct(findings: readonly (Finding | undefined)[]): Finding[] {
  const found = findings.filter((finding) => finding !== undefined);
  return found.filter(({ message }, i) => found.findIndex((other) => other.message === message) === i);
}

/** The decision rules for one bridge: the first that applies. */
export function judge(standing: Standing, permit: Permit, depth: Depth): Verdict {
  const { bridge, sections } = standing;
  const { denials, doubts, ratingFactor, applied, withCondition, screened } =
    sections.length > 0 ? rateBySections(standing, permit) : rateByInventory(standing, permit);
  const verdict = (
    outcome: Outcome,
    reasons: readonly Finding[],
    conditions: readonly string[],
  ): Verdict => ({
    outcome,
    ratingFactor,
    reasons,
    conditions,
    applied,
    withCondition,
    screened,
  });
  const restriction = restrictionOn(bridge, permit);
  const refusals = distinct([standing.closure, restriction.over, ...denials]);
  if (refusals.length > 0) return verdict('denied', refusals, []);

  const conditions = conditionsOf(bridge, permit.crawl || withCondition !== undefined);
  const concerns = distinct([...standing.concerns, restriction.within, gaugeDoubt(standing, permit)]);
  if (depth === 'all' || concerns.length === 0) concerns.push(...doubts(depth));
  if (concerns.length > 0) return verdict('needs-review', distinct(concerns), conditions);
  return verdict(conditions.length > 0 ? 'approved-with-conditions' : 'approved', [], conditions);
}

/** A failed calculation never approves, and does not open a closed bridge to review. */
export function failedVerdict(bridge: Bridge, permit: Permit, error: unknown): Verdict {
  const cause = error instanceof Error ? error.message : String(error);
  const refusals = distinct([closureInForce(bridge), restrictionOn(bridge, permit).over]);
  return {
    outcome: refusals.length > 0 ? 'denied' : 'needs-review',
    ratingFactor: null,
    reasons: [...refusals, { code: 'calculation-failed', message: `The calculation failed. ${cause}` }],
    conditions: [],
  };
}
