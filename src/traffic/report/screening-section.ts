import { describeProblem } from '../../engine/input-error';
import { SCREENING_RULES } from '../../engine/traffic/screening/screening';
import { decimal, percent } from '../../formats/display';
import type { ChartSpec } from '../../web/charts/chart-spec';
import type { ScreenedTraffic } from '../study/study-types';
import { count, type ReportSection, type ReportTable } from './report';

const MOST_DAYS_LISTED = 30;

function histogram(which: 'kept' | 'rejected', { weights, records }: ScreenedTraffic): ChartSpec[] {
  const points = weights[which]
    .map((trucks, bin) => [(bin + 0.5) * weights.binKip, trucks] as const)
    .filter(([, trucks]) => trucks > 0);
  if (points.length === 0) return [];
  const name = which === 'kept' ? 'Kept' : 'Rejected';
  return [
    {
      title: `Gross weights of ${which} trucks`,
      description: `A histogram of the ${count(records[which])} ${which} records, in steps of ${weights.binKip} kip.`,
      x: { label: 'Gross weight (kip)', includeZero: true },
      y: { label: 'Trucks' },
      series: [{ name, kind: 'bars', points, barWidth: weights.binKip, color: which === 'kept' ? 0 : 1 }],
    },
  ];
}

function tablesOf({ rejections, heaviestRejected, driftedDays, problems }: ScreenedTraffic): ReportTable[] {
  const list = (values: number[]): string => values.map((value) => decimal(value, 1)).join(', ');
  return [
    {
      caption: 'Rejections by rule',
      headings: ['Rule', '#Records', '#Mean (kip)', '#Heaviest (kip)', '#200 kip or more'],
      rows: rejections.map((rule) => [
        rule.label,
        count(rule.count),
        decimal(rule.meanKip, 1),
        decimal(rule.heaviestKip, 1),
        count(rule.superloads),
      ]),
    },
    {
      caption: 'The heaviest rejected trucks',
      headings: ['#Gross (kip)', 'Rule', 'Time', 'Axles (kip)', 'Spacings (ft)'],
      rows: heaviestRejected.map(({ grossKip, rule, time, weights, spacings }) => [
        ...[decimal(grossKip, 1), SCREENING_RULES[rule], time?.slice(0, 19).replace('T', ' ') ?? '–'],
        ...[list(weights), list(spacings) || '–'],
      ]),
    },
    {
      caption: `Days left out for drift${driftedDays.length > MOST_DAYS_LISTED ? ` (the first ${MOST_DAYS_LISTED} of ${driftedDays.length})` : ''}`,
      headings: ['Site', 'Day', '#Trucks', '#Mean (kip)'],
      rows: driftedDays
        .slice(0, MOST_DAYS_LISTED)
        .map(({ site, date, trucks, meanKip }) => [site, date, count(trucks), decimal(meanKip, 1)]),
    },
    {
      caption: 'The first rows that could not be read',
      headings: ['Place and cause'],
      rows: problems.map((problem) => [describeProblem(problem)]),
    },
  ].filter(({ rows }) => rows.length > 0);
}

export function screeningSection(screened: ScreenedTraffic): ReportSection {
  const { read, kept, rejected } = screened.records;
  return {
    title: 'Screening',
    text: 'A record counts under the first rule that it fails. A screen can hide real superloads, so look over the heaviest trucks that it rejected.',
    facts: [
      ['Records read', count(read)],
      ['Kept', count(kept)],
      ['Rejected', `${count(rejected)} (${percent(read > 0 ? rejected / read : 0)})`],
    ],
    charts: [...histogram('kept', screened), ...histogram('rejected', screened)],
    tables: tablesOf(screened),
  };
}
