import type { Bridge } from '../../engine/bridge';
import { BUILT_IN_RULE_SETS } from '../../engine/rating/rules/built-in-rules';
import { type LoadFactorRating, rateByLoadFactor } from '../../engine/rating/load-factor-rating';
import { rateBridge } from '../../engine/rating/rate-bridge';
import type { BridgeRating } from '../../engine/rating/results';
import type { RuleSet } from '../../engine/rating/rules/rule-set';

export interface RatingUnderRules extends BridgeRating {
  rules: { key: string; name: string };
}

/** The rating under the agency's rules, with the others to set beside it. */
export interface ComparedRatings extends RatingUnderRules {
  /** Under each other rule set, as it is built in. */
  otherRules: RatingUnderRules[];
  /** HS20, by C-06-13 Eq. 3.2. Null without rated sections. */
  loadFactorRating: LoadFactorRating | null;
}

export function ruleSetsBeside(inForce: RuleSet): RuleSet[] {
  return BUILT_IN_RULE_SETS.filter(({ key }) => key !== inForce.key);
}

export function compareRatings(bridge: Bridge, inForce: RuleSet): ComparedRatings {
  const under = (rules: RuleSet): RatingUnderRules => ({
    ...rateBridge(bridge, rules),
    rules: { key: rules.key, name: rules.name },
  });
  return {
    ...under(inForce),
    otherRules: ruleSetsBeside(inForce).map(under),
    loadFactorRating: rateByLoadFactor(bridge),
  };
}
