import type { DistributionFactors } from '../capacity/distribution-factors';
import { lowestBy } from '../numeric';
import { form } from '../reliability/form';
import { combinedBeta, type LoadCase, type LoadCases, type LoadedSection } from '../reliability/load-cases';
import { memberLimitState } from '../reliability/member-limit-state';
import { LONGEST_CALIBRATED_SPAN_FT, type RatedSection, SHORTEST_CALIBRATED_SPAN_FT } from './rated-section';
import type { CaseReliability, ReliabilityWorking } from './results';

export function loadedSection(
  rated: RatedSection,
  factors: DistributionFactors = rated.factors,
  hl93 = rated.staticHl93,
): LoadedSection {
  const { adtt, siteModel, lanes } = rated.bridge;
  const effect = rated.section.effect === 'shear' ? 'shear' : 'moment';
  return { site: { span: rated.span, adtt, effect, siteModel }, lanes, factors, hl93 };
}

/** FORM finds a design point no closer than this, and the further digits would be a third of a stored decision. */
const sixPlaces = (value: number): number => Math.round(value * 1e6) / 1e6;

function solveCase(rated: RatedSection, { case: name, probability, load }: LoadCase): CaseReliability {
  const state = memberLimitState(rated.section, load);
  const { beta, converged, designPoint, sensitivities } = form(state);
  const variables = state.variables.map(({ name, mean, deviation }, i) => ({
    name,
    mean: sixPlaces(mean),
    cov: mean === 0 ? 0 : sixPlaces(deviation / Math.abs(mean)),
    designPoint: sixPlaces(designPoint[i]),
    sensitivity: sixPlaces(sensitivities[i]),
  }));
  return { case: name, beta, probability, converged, variables };
}

/** The traffic tables are for simple spans, and those for a truck beside a permit are for moment. */
function isExtrapolated({ unit, span, section }: RatedSection, cases: readonly LoadCase[]): boolean {
  if (cases.every((one) => one.case === 'I')) return false;
  const besidePermit = cases.some((one) => one.case === 'III' || one.case === 'IV');
  return (
    unit.spans.length > 1 ||
    span < SHORTEST_CALIBRATED_SPAN_FT ||
    span > LONGEST_CALIBRATED_SPAN_FT ||
    (besidePermit && section.effect === 'shear')
  );
}

export function sectionReliability(
  rated: RatedSection,
  { combination, cases }: LoadCases,
): ReliabilityWorking {
  const solved = cases.map((one) => solveCase(rated, one));
  const beta = combinedBeta(combination, solved);
  const { unit, section, effect, at } = rated.place;
  return {
    unit,
    section,
    effect,
    at,
    beta,
    converged: Number.isFinite(beta) && solved.every(({ converged }) => converged),
    extrapolated: isExtrapolated(rated, cases),
    cases: solved,
  };
}

/** A section whose β is unknown comes before any whose β is known. */
export function leastReliable(sections: readonly ReliabilityWorking[]): ReliabilityWorking {
  return sections.find(({ converged }) => !converged) ?? lowestBy(sections, ({ beta }) => beta);
}

export function betaOf({ beta, converged }: ReliabilityWorking): number | null {
  return converged ? beta : null;
}
