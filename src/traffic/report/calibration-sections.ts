import type { CalibrationResult } from '../../engine/calibration/calibrate';
import type { CalibrationKind, CalibrationSettings } from '../../engine/calibration/calibration-request';
import type { LegalLoading, LoadFactorCalibration } from '../../engine/calibration/legal';
import type { PermitCase } from '../../engine/calibration/permit';
import { POSTING_RATING_FACTORS, type PostingWeight } from '../../engine/calibration/posting';
import { LEAST_PERMIT_FACTOR, type RuleFactor } from '../../engine/calibration/rule-factors';
import { decimal, roundedDown, trimmed, words } from '../../formats/display';
import { betaCells, betaChart, bridgeTable } from './beta-charts';
import { missouriSections, parkSections } from './design-sections';
import { count, type ReportSection } from './report';

export const KIND_NAMES: Record<CalibrationKind, string> = {
  legal: 'Legal load factor',
  permit: 'Permit load factor',
  posting: 'Posting weights',
  condition: 'Condition factor',
  rules: 'Every load factor of the rules',
  missouri: "Missouri's design factor α",
  park: "Park's site-specific factor",
};

export const LOADING_NAMES: Record<LegalLoading, string> = {
  'two-lanes': 'Two lanes loaded',
  'one-lane': 'A one-lane bridge',
  'one-lane-of-two': 'One lane loaded, rated for two',
};

export const CASE_NAMES: Record<PermitCase, string> = {
  I: 'I: the permit alone',
  II: 'II: two permits side by side',
  III: 'III: beside the heaviest truck',
  IV: 'IV: a single trip in traffic',
};

const GOVERNED_BY = {
  mean: 'The mean β',
  least: 'The least β',
  range: 'Nothing: the lowest factor tried meets the target',
};

function loadFactorSection(
  { loadFactor, beta, governedBy, members }: LoadFactorCalibration,
  settings: CalibrationSettings,
): ReportSection {
  const [mean, lowest, highest] = betaCells(beta);
  const underFloor = settings.kind === 'permit' && loadFactor < LEAST_PERMIT_FACTOR;
  return {
    title: KIND_NAMES[settings.kind],
    text: `Each section is given the strength at which it rates exactly 1.${underFloor ? ` The C-06-13 method uses no permit factor under ${decimal(LEAST_PERMIT_FACTOR, 2)}.` : ''}`,
    facts: [
      ['Load factor', decimal(loadFactor, 3)],
      ['Mean β', mean],
      ['Lowest β', lowest],
      ['Highest β', highest],
      ['Set by', GOVERNED_BY[governedBy]],
    ],
    charts: [betaChart('β against span', members, settings)],
    tables: [bridgeTable('The lowest β of each bridge', [['β', members]])],
  };
}

function postingSection(weights: readonly PostingWeight[], loadFactor: number): ReportSection {
  const spans = [...new Set(weights.map(({ span }) => span))].map((span) => ({
    span,
    row: weights.filter((one) => one.span === span),
  }));
  return {
    title: KIND_NAMES.posting,
    text: `For bridges rated with a load factor of ${decimal(loadFactor, 2)}. No sign is over 80 kip. A dash means that no sign meets the target.`,
    charts: [
      {
        title: 'Posting weight against rating factor',
        description: 'A line for each span. The table gives the values.',
        x: { label: 'Rating factor' },
        y: { label: 'Posting weight (kip)', includeZero: true },
        series: spans.map(({ span, row }) => ({
          name: `${span} ft`,
          kind: 'line-points',
          points: row.map((one) => [one.ratingFactor, one.postingKip ?? NaN]),
        })),
      },
    ],
    tables: [
      {
        caption: 'Posting weight in kip, by rating factor',
        headings: ['Span (ft)', ...POSTING_RATING_FACTORS.map((factor) => `#${decimal(factor, 1)}`)],
        rows: spans.map(({ span, row }) => [
          String(span),
          ...row.map(({ postingKip }) => roundedDown(postingKip, 1)),
        ]),
      },
    ],
  };
}

function rulesSection(factors: readonly RuleFactor[], rules: string): ReportSection {
  return {
    title: KIND_NAMES.rules,
    text: `For the rules "${rules}". Each factor is the highest that its cases need, rounded up. No permit factor is under ${decimal(LEAST_PERMIT_FACTOR, 2)}.`,
    tables: [
      {
        caption: 'Load factors by ADTT',
        headings: [
          'Factor',
          '#ADTT',
          '#In force',
          '#Calibrated',
          'Governing case',
          '#Mean β',
          '#Lowest',
          '#Highest',
        ],
        rows: factors.flatMap(({ name, byAdtt }) =>
          byAdtt.map((one) => [
            name,
            count(one.adtt),
            decimal(one.inForce, 2),
            decimal(one.factor, 2),
            words(one.governingCase),
            ...betaCells(one.beta),
          ]),
        ),
      },
    ],
  };
}

export function findingSections(result: CalibrationResult): ReportSection[] {
  switch (result.kind) {
    case 'legal':
    case 'permit':
      return [loadFactorSection(result, result.settings)];
    case 'posting':
      return [postingSection(result.weights, result.loadFactor)];
    case 'condition': {
      const facts: ReportSection['facts'] = [
        ['Condition factor φc', decimal(result.conditionFactor, 3)],
        ['Mean β, sound', decimal(result.soundBeta.mean, 2)],
        ['Mean β, deteriorated', decimal(result.beta.mean, 2)],
      ];
      return [
        {
          title: KIND_NAMES.condition,
          text: 'The factor that gives deteriorated members 0.12 more β under the same signs.',
          facts,
        },
      ];
    }
    case 'rules':
      return [rulesSection(result.factors, result.rules)];
    case 'missouri':
      return missouriSections(result, result.settings);
    case 'park':
      return parkSections(result.sites, result.settings);
  }
}

export function basisSection({ settings, bridges, traffic }: CalibrationResult): ReportSection {
  const { kind, targetBeta, leastBeta, adtt } = settings;
  const forSigns = kind === 'posting' || kind === 'condition';
  const everyMember = leastBeta === undefined && (forSigns || kind === 'park');
  const facts: [string, string | false][] = [
    ['Bridges', bridges],
    ['Traffic', traffic],
    [
      'Target β',
      `${trimmed(targetBeta, 2)} ${everyMember ? 'for every section' : 'on average'}${leastBeta === undefined ? '' : `, and ${trimmed(leastBeta, 2)} at the least`}`,
    ],
    ['ADTT', adtt !== undefined && kind !== 'rules' && count(adtt)],
    ['Loading', (kind === 'legal' || forSigns) && LOADING_NAMES[settings.loading]],
    [
      'Case',
      kind === 'permit' && `${CASE_NAMES[settings.case]}${settings.divisible ? ', divisible load' : ''}`,
    ],
    ['Sign', forSigns && words(settings.line)],
    ['Seed', kind === 'missouri' && String(settings.seed)],
  ];
  return { title: 'Basis', facts: facts.filter((fact): fact is [string, string] => fact[1] !== false) };
}
