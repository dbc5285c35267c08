import { basisOf, type Bridge } from '../bridge';
import { distributionWarningsOf } from '../capacity/from-drawing';
import { LEAST_BETA } from '../reliability/load-cases';
import { describePlace, feet, roundedDown } from './phrases';
import { SHORTEST_CALIBRATED_SPAN_FT } from './rated-section';
import type { BridgeResult, Finding, LegalRating } from './results';
import type { Standing } from './standing';

export const NEVER_CHECKED = [
  'Substructure, foundations and bearings',
  'Deck, connections and fatigue',
  'Vertical and horizontal clearances',
];

function notCheckedOn(bridge: Bridge): string[] {
  if (basisOf(bridge) === 'inventory')
    return ['Each member, and reliability: only the inventory rating is known'];
  const hasService = bridge.units.some(({ sections }) => sections.some(({ service }) => service));
  return [
    ...bridge.notGoverning.map(
      (effect) =>
        `${effect[0].toUpperCase()}${effect.slice(1).replace('-', ' ')}, which is marked as not governing`,
    ),
    ...(bridge.drawing
      ? ['Splices, bar cut-offs, changes of section and slab edges, which a drawing does not describe']
      : []),
    ...(hasService ? [] : ['Service limit states']),
  ];
}

function warningsOf({ bridge, sections, posting }: Standing, legal: LegalRating): Finding[] {
  const warnings: Finding[] = [];
  const outside = sections.find((rated) => rated.usesFormulaOutsideRange);
  if (outside) {
    warnings.push({
      code: 'distribution-outside-range',
      message: `The distribution formulas are for spacings of 3.5 to 16 ft and spans of 20 to 240 ft, which ${describePlace(bridge, outside.place)} is outside.`,
    });
  }
  for (const message of bridge.drawing ? distributionWarningsOf(bridge.drawing) : []) {
    warnings.push({ code: 'distribution-outside-range', message });
  }
  const relieved = sections.find((rated) => rated.hasUnlikelyRelief);
  if (relieved) {
    warnings.push({
      code: 'relieving-dead-load',
      message: `Dead load is taken to relieve ${describePlace(bridge, relieved.place)}, where it usually adds. Check its sign: a positive value adds to the rated effect.`,
    });
  }
  if (posting.governing && posting.governing.span < SHORTEST_CALIBRATED_SPAN_FT) {
    warnings.push({
      code: 'short-posting-span',
      message: `The posting comes from a span of ${feet(posting.governing.span)}; the equation was calibrated from ${SHORTEST_CALIBRATED_SPAN_FT} ft.`,
    });
  }
  if (legal.reliability && legal.beta === null) {
    warnings.push({ code: 'unconverged', message: 'The reliability under legal traffic did not converge.' });
  }
  if (legal.beta !== null && legal.beta < LEAST_BETA && posting.status === 'open') {
    warnings.push({
      code: 'low-legal-reliability',
      message: `It needs no posting, but β under legal traffic is ${roundedDown(legal.beta)}, under ${LEAST_BETA}.`,
    });
  }
  return warnings;
}

/** What a rating and a decision both say of a bridge. */
export function bridgeResult(standing: Standing, legal: LegalRating): BridgeResult {
  const { bridge, posting } = standing;
  return {
    id: bridge.id,
    name: bridge.name,
    basis: basisOf(bridge),
    note: bridge.note,
    statusInForce: bridge.status,
    legal,
    // With no rating to recommend anything, "open" would read as lifting what is in force.
    posting: legal.ratingFactor === null ? { ...posting, status: bridge.status } : posting,
    warnings: warningsOf(standing, legal),
    notChecked: notCheckedOn(bridge),
  };
}
