import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { BridgeInForce } from '../bridges/bridge-types';
import type { Bridge } from '../engine/bridge';
import type { Posting } from '../engine/rating/results';
import type { RuleSet } from '../engine/rating/rules/rule-set';
import { assess } from '../engine/rating/standing';
import { fingerprintOf } from './fingerprint';

const MOST_LISTED = 500;
const BRIDGES_A_TURN = 50;

type Sign = Omit<Posting, 'governing'>;

export interface PostingChange {
  id: string;
  name?: string;
  example: boolean;
  stricter: boolean;
  before: Sign;
  after: Sign;
}

export interface PostingChanges {
  /** Zero when the change touches no legal load, since then no posting can differ. */
  bridgesRated: number;
  stricter: number;
  eased: number;
  /** Stricter ones first, then the lightest sign first. At most 500. */
  bridges: PostingChange[];
}

function legalRulesOf(rules: RuleSet): string {
  const used = rules.legalTrucks.flatMap((truck) => [truck.loadFactor, truck.oneLaneLoadFactor]);
  used.push(rules.laneLoadFactor, rules.oneLaneLaneLoadFactor);
  return fingerprintOf([rules.legalTrucks, rules.loadFactors.filter(({ key }) => used.includes(key))]);
}

function signOf(bridge: Bridge, rules: RuleSet): Sign {
  const { governing, ...sign } = assess(bridge, rules, undefined, 'failing').standing.posting;
  return sign;
}

function allowedTons({ status, singleUnitTons, semiTrailerTons, emergencyTons }: Sign): number[] {
  return [singleUnitTons, semiTrailerTons, emergencyTons].map((tons) =>
    status === 'closed' ? -1 : (tons ?? Infinity),
  );
}

const lightest = ({ after }: PostingChange): number => Math.min(...allowedTons(after), Number.MAX_VALUE);

function changeOf(
  { bridge, example }: BridgeInForce,
  rulesBefore: RuleSet,
  rulesAfter: RuleSet,
): PostingChange | undefined {
  const [before, after] = [signOf(bridge, rulesBefore), signOf(bridge, rulesAfter)];
  const [was, is] = [allowedTons(before), allowedTons(after)];
  if (is.every((tons, i) => tons === was[i])) return undefined;
  return {
    id: bridge.id,
    name: bridge.name,
    example,
    stricter: is.some((tons, i) => tons < was[i]),
    before,
    after,
  };
}

/** The bridges whose recommended posting differs between two rule sets. */
export async function postingChanges(
  pages: AsyncIterable<readonly BridgeInForce[]>,
  before: RuleSet,
  after: RuleSet,
): Promise<PostingChanges> {
  const changes: PostingChange[] = [];
  let bridgesRated = 0;
  for await (const page of legalRulesOf(before) === legalRulesOf(after) ? [] : pages) {
    for (const bridge of page) {
      const change = changeOf(bridge, before, after);
      if (change) changes.push(change);
      if (++bridgesRated % BRIDGES_A_TURN === 0) await letOthersRun();
    }
  }
  changes.sort((a, b) => Number(b.stricter) - Number(a.stricter) || lightest(a) - lightest(b));
  const stricter = changes.filter((change) => change.stricter).length;
  return { bridgesRated, stricter, eased: changes.length - stricter, bridges: changes.slice(0, MOST_LISTED) };
}
