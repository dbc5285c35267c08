import { describeLine } from '../engine/analysis/deck/held-line';
import { type RefinedFactors, refinedFactors } from '../engine/analysis/deck/refined-factors';
import type { Bridge, Refinement } from '../engine/bridge';
import { decideBridge } from '../engine/rating/permits/decide-bridge';
import { rateLegal } from '../engine/rating/legal-rating';
import { permitOf } from '../engine/rating/permits/permit';
import { describePlace } from '../engine/rating/phrases';
import { ratedSections } from '../engine/rating/rated-section';
import type { SectionPlace } from '../engine/rating/results';
import type { FactorComparison, Rated, RefinementInput } from './refinement-types';

/** What the rating takes from an analysis: its distribution factors, and never its system β. */
export function refinementOf(
  {
    method,
    sections,
    lateralPosition,
  }: Pick<RefinedFactors, 'method' | 'sections'> & Pick<Refinement, 'lateralPosition'>,
  about: Pick<Refinement, 'reference' | 'scope' | 'adoptedBy'>,
): Refinement {
  const factors = sections.map(({ unit, section, oneLane, multiLane }) => ({
    unit,
    section,
    oneLane,
    multiLane,
  }));
  return { ...about, method, factors, lateralPosition };
}

function rate(
  bridge: Bridge,
  { rules, permit }: RefinementInput,
): { rated: Rated; governing?: SectionPlace | null } {
  if (!permit) {
    const { legal, posting } = rateLegal(bridge, rules);
    return {
      rated: { ratingFactor: legal.ratingFactor, beta: legal.beta, posting, reasons: [], conditions: [] },
      governing: legal.governing,
    };
  }
  const { ratingFactor, beta, posting, outcome, reasons, conditions, applied } = decideBridge(
    bridge,
    permitOf({ ...permit, rules }),
  );
  return {
    rated: {
      ratingFactor,
      beta,
      posting,
      outcome,
      reasons: reasons.map(({ message }) => message),
      conditions,
    },
    governing: applied?.governing,
  };
}

const samePlace = (one: SectionPlace, other?: SectionPlace | null): boolean =>
  one.unit === other?.unit && one.section === other.section;

/** Refines a bridge's factors, and rates it without and with them. */
export function compareFactors(
  input: RefinementInput,
  progress?: (fraction: number) => void,
): FactorComparison {
  const { bridge, crossSection, rules, permit, line } = input;
  const refined = refinedFactors(
    bridge,
    { crossSection, lanes: bridge.lanes, vehicle: permit?.vehicle, line },
    progress,
  );
  const lateralPosition = line === undefined ? undefined : describeLine(line);
  const kept = permit ? (bridge.refinements ?? []) : [];
  const trial = refinementOf(
    { ...refined, lateralPosition },
    { reference: '', scope: permit ? 'permit' : 'bridge', adoptedBy: '' },
  );
  const baseline = { ...bridge, refinements: kept };
  const before = rate(baseline, input).rated;
  const { governing, rated: after } = rate({ ...bridge, refinements: [...kept, trial] }, input);
  const sections = ratedSections(baseline, rules).flatMap(({ place, factors: { oneLane, multiLane } }) =>
    refined.sections
      .filter((section) => samePlace(section, place))
      .map((section) => ({
        ...section,
        place: describePlace(bridge, place),
        before: { oneLane, multiLane },
        change: { oneLane: section.oneLane / oneLane - 1, multiLane: section.multiLane / multiLane - 1 },
      })),
  );
  return {
    method: refined.method,
    baseline: kept.length > 0 ? 'adopted' : 'simple',
    before,
    after,
    worse: (after.ratingFactor ?? -Infinity) < (before.ratingFactor ?? -Infinity),
    sections,
    governing: Math.max(
      0,
      sections.findIndex((section) => samePlace(section, governing)),
    ),
    notRefined: refined.notRefined.map((section) => ({ ...section, place: describePlace(bridge, section) })),
    lateralPosition,
  };
}
