import { feet, pounds } from '../../engine/rating/phrases';
import type { Decision } from '../../engine/rating/results';
import { fixed, table } from '../output';
import { factor, listed, placeCell, postingCell, remarks } from './describe';

function whatWouldPass({ outcome, heaviestPassingKip, category, governingBridgeId }: Decision): string[] {
  if (outcome !== 'denied') return [];
  const speed = category.trips === 'single' ? ', at crawl speed' : '';
  const weight = heaviestPassingKip
    ? `The same axle layout is not denied at ${pounds(Math.floor(heaviestPassingKip * 10) / 10)} gross${speed}. It may pass there, or may still need review.`
    : 'No weight of this axle layout would pass.';
  return [`Bridge ${governingBridgeId} governs. ${weight}`];
}

export function decisionLines(decision: Decision): string[] {
  const { vehicle, category, bridges } = decision;
  return [
    `Outcome: ${decision.outcome}`,
    ...whatWouldPass(decision),
    '',
    `Vehicle:  ${vehicle.name}, ${vehicle.axles.length} axles, ${pounds(vehicle.grossWeight)}, ${feet(vehicle.wheelbase)}`,
    `Category: ${category.name}${decision.crawl ? ', at crawl speed' : ''}`,
    `Rules:    ${decision.rules.name}`,
    '',
    table(
      ['Bridge', 'Outcome', 'RF', 'γL', 'β', 'Legal RF', 'Posting', 'Governing section'],
      bridges.map((bridge) => [
        bridge.id,
        bridge.outcome,
        factor(bridge.ratingFactor),
        fixed(bridge.loadFactor, 2),
        factor(bridge.beta),
        factor(bridge.legal.ratingFactor),
        postingCell(bridge),
        bridge.basis === 'inventory' ? 'screened from the inventory' : placeCell(bridge.applied?.governing),
      ]),
    ),
    ...listed(
      'Reasons',
      remarks(bridges, ({ reasons }) => reasons.map(({ message }) => message)),
    ),
    ...listed(
      'Conditions',
      remarks(bridges, ({ conditions }) => conditions),
    ),
    ...listed(
      `Over the ${decision.legalWeight.limits} weight limits`,
      decision.legalWeight.violations.map(({ message }) => message),
    ),
    ...listed('Warnings', [
      ...decision.warnings.map(({ message }) => message),
      ...remarks(bridges, ({ warnings }) => warnings.map(({ message }) => message)),
    ]),
    ...listed('Not checked', decision.notChecked),
    ...listed(
      'Notes',
      remarks(bridges, ({ note }) => [note]),
    ),
    '\nThis is a calculation from files, not a permit.',
  ];
}
