import { HL93_LOAD } from '../analysis/live-load';
import type { Bridge } from '../bridge';
import { checkBridge } from '../check-bridge';
import { within } from '../input-checks';
import { refuseIfAny } from '../input-error';
import { lowestBy } from '../numeric';
import { bridgeResult, NEVER_CHECKED } from './bridge-result';
import { NYS_LRFR } from './rules/built-in-rules';
import { checkRuleSet } from './rules/check-rule-set';
import { holesOf } from './holes';
import { legalRatingOf, trafficReliability } from './legal-rating';
import type { RatedSection } from './rated-section';
import { byRatingFactor, IMPACT_FACTOR, rateSection, workingOf } from './rating-factor';
import type { BridgeRating, RatingWorking, SectionRating } from './results';
import type { RuleSet } from './rules/rule-set';
import { assess } from './standing';

const DESIGN_LOAD_FACTORS = { inventory: 1.75, operating: 1.35 };
type DesignLevel = keyof typeof DESIGN_LOAD_FACTORS;

function rateDesignLoad(rated: RatedSection, level: DesignLevel): RatingWorking {
  const { factors, bridge } = rated;
  return workingOf(
    rateSection(rated, rated.hl93Effects, {
      name: HL93_LOAD.name,
      level,
      loadFactor: DESIGN_LOAD_FACTORS[level],
      impactFactor: IMPACT_FACTOR,
      distribution: bridge.lanes > 1 && factors.multiLane >= factors.oneLane ? 'multi-lane' : 'one-lane',
      factors,
    }),
  );
}

/** A bridge's legal and HL-93 ratings, its posting and its β, with every section's working. */
export function rateBridge(bridge: Bridge, rules: RuleSet = NYS_LRFR): BridgeRating {
  refuseIfAny([...checkBridge(bridge), ...within('rules', checkRuleSet(rules))]);
  const { standing, legalRatings } = assess(bridge, rules);
  const sections = standing.sections.map((rated): SectionRating => ({
    ...rated.place,
    legal: legalRatings.filter(({ rating }) => rating.rated === rated).map(({ rating }) => workingOf(rating)),
    inventory: rateDesignLoad(rated, 'inventory'),
    operating: rateDesignLoad(rated, 'operating'),
    reliability: trafficReliability(rated),
  }));
  const lowest = (level: DesignLevel): number =>
    lowestBy(
      sections.map((section) => section[level]),
      byRatingFactor,
    ).ratingFactor;
  const result = bridgeResult(
    standing,
    legalRatingOf(
      legalRatings,
      sections.map(({ reliability }) => reliability),
    ),
  );
  return {
    ...result,
    notChecked: [...result.notChecked, ...NEVER_CHECKED],
    design: sections.length > 0 ? { inventory: lowest('inventory'), operating: lowest('operating') } : null,
    sections,
    holes: holesOf(bridge),
  };
}
