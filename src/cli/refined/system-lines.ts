import { roundedDown } from '../../engine/rating/phrases';
import type { MidspanDistribution } from '../../engine/reliability/system/midspan-distribution';
import type { PaperResult } from '../../engine/reliability/system/paper-comparison';
import { CHANGES } from '../../engine/reliability/system/parameters';
import type { SystemBeta } from '../../engine/reliability/system/system-reliability';
import type { SystemAnalysis } from '../../refinements/system-analysis';
import { fixed, table } from '../output';

const PLACES = { curb: 'At the curb', middle: 'In the middle', line: 'On its line' };
const percent = (share: number): string => `${fixed(100 * share, 0)}%`;
const withError = ({ beta, standardError }: SystemBeta): string =>
  `${roundedDown(beta)} ± ${fixed(standardError, 3)}`;

export function systemLines(
  { bridge, loadings, sensitivities, loadDeflection, settings }: SystemAnalysis,
  { girders, formula }: MidspanDistribution,
): string[] {
  const { span, crossSection, resistance, dc1, dc2, dw } = bridge;
  return [
    `${crossSection.girderCount} girders at ${crossSection.girderSpacing} ft on a span of ${span} ft. ` +
      `Each resists ${fixed(resistance, 0)} kip-ft and carries ${fixed(dc1 + dc2 + dw, 0)} of dead load.\n`,
    table(
      ['Loaded lanes', 'Girder β', 'System β, uncorrelated', 'System β, fully correlated'],
      loadings.map((one) => [
        one.lanes,
        roundedDown(one.girder.beta),
        withError(one.uncorrelated),
        withError(one.correlated),
      ]),
    ),
    '\nElastic distribution factors for moment at midspan; one lane includes its 1.2\n',
    table(
      ['Girder', 'One lane', 'Several lanes'],
      [...girders, formula].map(({ oneLane, multiLane }, i) => [
        i < girders.length ? i + 1 : 'LRFD, interior',
        fixed(oneLane, 3),
        fixed(multiLane, 3),
      ]),
    ),
    `\n${loadDeflection.vehicle} at a deflection of span/${settings.deflectionRatio} (${fixed(12 * loadDeflection.deflectionLimit, 1)} in), with nominal strengths\n`,
    table(
      ['Position', 'Gross weight (kip)', 'Times its weight'],
      loadDeflection.curves.map((curve) => [
        PLACES[curve.position],
        fixed(curve.capacity, 0),
        fixed(curve.multiple, 2),
      ]),
    ),
    '\nGirder β / system β as a strength falls or a load rises\n',
    table(
      ['Parameter', ...CHANGES.map(percent)],
      sensitivities.map(({ name, points }) => [
        name,
        ...points.slice(1).map(({ girder, system }) => `${roundedDown(girder)} / ${roundedDown(system)}`),
      ]),
    ),
    '\nSystem β informs the engineer. It never approves a permit.',
  ];
}

export function paperLines(results: readonly PaperResult[]): string[] {
  return [
    table(
      ['Girder β', 'Span (m)', 'Spacing (m)', 'System β', 'Over girder β', 'Correlated', 'Loss'],
      results.map((one) => [
        fixed(one.girderBeta, 1),
        one.spanM,
        fixed(one.spacingM, 1),
        fixed(one.uncorrelated, 2),
        fixed(one.ratio, 2),
        fixed(one.correlated, 2),
        percent(one.correlationLoss),
      ]),
    ),
    '\nNowak (2004) found about 2 at β = 1 and 1.3 at β = 6, and a loss of 15 to 30% to correlation.',
    'He gives no girder sizes and no deflection limit, so compare the trends and not the values.',
  ];
}
