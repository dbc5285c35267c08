import { spansAt } from '../analysis/beam';
import { lineArea } from '../analysis/influence-line';
import { HL93_LOAD } from '../analysis/live-load';
import {
  governingEffect,
  type Influence,
  influencesAt,
  type LoadEffect,
  loadEffects,
  patternBound,
  totalEffect,
} from '../analysis/section-effects';
import type { Bridge, Refinement, Section, Unit } from '../bridge';
import {
  type DistributionFactors,
  isWithinFormulaRange,
  momentDistribution,
  shearDistribution,
} from '../capacity/distribution-factors';
import { type Strength, strengthOf } from './member-strength';
import type { SectionPlace } from './results';
import type { RuleSet } from './rules/rule-set';

export const SHORTEST_CALIBRATED_SPAN_FT = 40;
export const LONGEST_CALIBRATED_SPAN_FT = 200;

/** The factors of the latest adopted refinement of that scope which covers the section. */
export function refinedFactors(
  bridge: Bridge,
  scope: Refinement['scope'],
  place: SectionPlace,
): DistributionFactors | undefined {
  return bridge.refinements
    ?.flatMap((refinement) => (refinement.scope === scope ? refinement.factors : []))
    .findLast(({ unit, section }) => unit === place.unit && section === place.section);
}

function simpleFactors(section: Section, formulaSpan: number): DistributionFactors {
  const { dfOneLane = NaN, dfMultiLane = NaN, girderSpacing, effect } = section;
  if (girderSpacing === undefined) return { oneLane: dfOneLane, multiLane: dfMultiLane };
  const computed =
    effect === 'shear' ? shearDistribution(girderSpacing) : momentDistribution(girderSpacing, formulaSpan);
  return {
    oneLane: section.dfOneLane ?? computed.oneLane,
    multiLane: section.dfMultiLane ?? computed.multiLane,
  };
}

/** What every load's rating at one section shares. */
export class RatedSection {
  /** The span that holds the section, or the shorter neighbor at a pier. */
  readonly span: number;
  readonly onLongSpan: boolean;
  readonly factors: DistributionFactors;
  readonly strength: Strength;
  readonly influences: readonly Influence[];
  /** At a pier, LRFD Table 4.6.2.2.1-2 takes the mean of its spans. */
  private readonly formulaSpan: number;
  private designEffects?: LoadEffect[];

  constructor(
    readonly bridge: Bridge,
    readonly unit: Unit,
    readonly section: Section,
    readonly place: SectionPlace,
    rules: RuleSet,
  ) {
    const [before, after = before] = spansAt(unit, section.at);
    this.span = Math.min(before, after);
    this.onLongSpan = Math.max(before, after) > LONGEST_CALIBRATED_SPAN_FT;
    this.formulaSpan = (before + after) / 2;
    this.factors = refinedFactors(bridge, 'bridge', place) ?? simpleFactors(section, this.formulaSpan);
    this.strength = strengthOf(section, rules);
    this.influences = influencesAt(unit, section.effect, section.at);
  }

  get hl93Effects(): readonly LoadEffect[] {
    return (this.designEffects ??= loadEffects(this.influences, HL93_LOAD));
  }

  get staticHl93(): number {
    return totalEffect(governingEffect(this.hl93Effects));
  }

  get staticHl93Bound(): number {
    return totalEffect(governingEffect(loadEffects(this.influences, HL93_LOAD, patternBound)));
  }

  /** Over a pier or on a long span, one truck is too light a model of the traffic. */
  get takesLaneLoad(): boolean {
    return this.onLongSpan || this.section.effect === 'negative-moment';
  }

  /** Dead load adds to shear, and to a moment that an even load causes, so a relief there may be a wrong sign. */
  get hasUnlikelyRelief(): boolean {
    const { dc1, dc2, dw, effect } = this.section;
    const [{ line, sense }] = this.influences;
    return dc1 + dc2 + dw < 0 && (effect === 'shear' || sense * lineArea(line) > 0);
  }

  get usesFormulaOutsideRange(): boolean {
    const { girderSpacing, dfOneLane, dfMultiLane } = this.section;
    const computed = dfOneLane === undefined || (dfMultiLane === undefined && this.bridge.lanes > 1);
    return computed && girderSpacing !== undefined && !isWithinFormulaRange(girderSpacing, this.formulaSpan);
  }
}

export function ratedSections(bridge: Bridge, rules: RuleSet): RatedSection[] {
  const rated: RatedSection[] = [];
  bridge.units.forEach((unit, unitIndex) =>
    unit.sections.forEach((section, index) => {
      const place = { unit: unitIndex, section: index, effect: section.effect, at: section.at };
      rated.push(new RatedSection(bridge, unit, section, place, rules));
    }),
  );
  return rated;
}
