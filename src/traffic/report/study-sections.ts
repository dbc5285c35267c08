import { LIMIT_NAMES, SCREENING_LIMITS } from '../../engine/traffic/screening/screening';
import { DESIGN_YEARS } from '../../engine/traffic/study-options';
import type { SiteResult } from '../../engine/traffic/study-results';
import { decimal, percent, trimmed, words } from '../../formats/display';
import type { TrafficStudy } from '../study/study-types';
import { findingSections } from './calibration-sections';
import { count, estimate, type ReportSection, spanText, withInterval } from './report';
import { screeningSection } from './screening-section';
import { comparisonChart, METHODS, probabilityChart } from './study-charts';

const MOST_SITES_PLOTTED = 4;

const period = ({ options }: TrafficStudy): string =>
  `${trimmed(options.years, 1)} ${options.years === 1 ? 'year' : 'years'}`;

function comparisonSection(study: TrafficStudy): ReportSection {
  const { comparison } = study;
  const { newYork, missouri, park, moses, published } = METHODS;
  return {
    title: 'Maximum load, by each method',
    text:
      `The largest midspan moment in ${period(study)} at an ADTT of ${count(study.options.adtt)}, over the static HL-93 moment of one lane, ` +
      "with 95% bootstrap intervals. The last column is New York State's own traffic over five years.",
    charts:
      comparison.length > 1 ? [comparisonChart(study, 'oneLane'), comparisonChart(study, 'twoLanes')] : [],
    tables: [
      {
        caption: 'One lane',
        headings: ['Span (ft)', ...[newYork, missouri, park, moses, published].map((name) => `#${name}`)],
        rows: comparison.map((row) => [
          ...[spanText(row.span), estimate(row.newYork.oneLane), estimate(row.missouri?.oneLane)],
          ...[
            withInterval(row.park.value, row.park.interval),
            decimal(row.moses.oneLane, 2),
            decimal(row.published.oneLane, 2),
          ],
        ]),
      },
      {
        caption: 'Two lanes',
        headings: ['Span (ft)', ...[newYork, missouri, moses, published].map((name) => `#${name}`)],
        rows: comparison.map((row) => [
          ...[spanText(row.span), estimate(row.newYork.twoLanes), estimate(row.missouri?.twoLanes)],
          ...[decimal(row.moses.twoLanes, 2), decimal(row.published.twoLanes, 2)],
        ]),
      },
    ],
  };
}

function sideBySideText({ sideBySide, sideBySideUsed }: SiteResult): string {
  if (sideBySideUsed.source === 'given') return 'As given';
  if (sideBySideUsed.source === 'measured') return `Measured on ${count(sideBySide.events)} pairs`;
  return `C-06-13 Table 2.6, since ${sideBySide.whyNotMeasured ?? `the ${percent(sideBySide.measured, 2)} measured is for another volume`}`;
}

/** The probability plots of the first few sites, or of the one that is named. */
export function fitSection(study: TrafficStudy, span = study.span, site?: string): ReportSection {
  const plotted =
    site === undefined
      ? study.sites.slice(0, MOST_SITES_PLOTTED)
      : study.sites.filter(({ name }) => name === site);
  return { title: 'The fit', charts: plotted.map((one) => probabilityChart(study, one, span)) };
}

function newYorkSection(study: TrafficStudy): ReportSection {
  const loadings = [
    ['oneLane', 'One lane'],
    ['twoLanes', 'Two lanes'],
    ['besidePermit', 'Beside a permit'],
  ] as const;
  const several = study.sites.length > 1;
  return {
    title: 'New York: a normal tail, projected to a Gumbel maximum',
    text: `Over ${period(study)}. Two lanes are by convolution.${several ? ' Values are averages over the sites.' : ''}`,
    tables: [
      ...(['moment', 'shear'] as const).map((effect) => ({
        caption: effect === 'moment' ? 'Midspan moment over HL-93' : 'End shear over HL-93',
        headings: [
          'Span (ft)',
          ...loadings.flatMap(([, name]) => [`#${name}`, several ? '#COV; site to site' : '#COV']),
        ],
        rows: study.newYork
          .filter((row) => row.effect === effect)
          .map((row) => [
            spanText(row.span),
            ...loadings.flatMap(([key]) => [
              estimate(row[key]),
              percent(row[key].cov) + (several ? `; ${percent(row[key].siteCov)}` : ''),
            ]),
          ]),
      })),
      {
        caption: 'Sites',
        headings: ['Site', '#Trucks', '#A day', '#Heaviest fifth (kip)', '#Side by side', 'Its source'],
        rows: study.sites.map((site) => [
          ...[site.name, count(site.kept), count(site.sideBySide.observedAdtt)],
          `${decimal(site.heavyTrucks.meanKip, 1)} ± ${decimal(site.heavyTrucks.deviationKip, 1)}`,
          ...[percent(site.sideBySideUsed.probability, 2), sideBySideText(site)],
        ]),
      },
    ],
  };
}

function missouriSection({ missouri, missouriUnavailable, options }: TrafficStudy): ReportSection {
  const title = 'Missouri: simulated traffic, and a Gumbel fit to daily maxima';
  if (missouriUnavailable) return { title, text: missouriUnavailable };
  return {
    title,
    text:
      `${options.simulatedDays} days of two-lane traffic, projected to ${DESIGN_YEARS} years. Lanes are static, over HL-93. ` +
      `The girder is one of a set at ${trimmed(options.girderSpacing, 2)} ft, with impact, over its HL-93 design effect.`,
    tables: [
      {
        caption: `Maximum in ${DESIGN_YEARS} years`,
        headings: ['Spans (ft)', 'Effect', '#One lane', '#Two lanes', '#Girder', '#Its COV'],
        rows: missouri.map(({ spans, effect, at, oneLane, twoLanes, girder }) => [
          ...[spanText(...spans), `${words(effect)} at ${trimmed(at, 1)} ft`],
          ...[oneLane, twoLanes, girder].map(({ designLife }) => estimate(designLife)),
          percent(girder.designLife.cov),
        ]),
      },
    ],
  };
}

function parkSection({ sites, options }: TrafficStudy): ReportSection {
  return {
    title: 'Park: extrapolation on probability paper, site by site',
    tables: [
      {
        caption: `Midspan moment in ${DESIGN_YEARS} years, over HL-93`,
        headings: ['Span (ft)', 'Site', '#One lane'],
        rows: options.spans.flatMap((span, i) =>
          sites.map(({ name, park }) => [
            spanText(span),
            name,
            withInterval(park[2 * i].designLife.value, park[2 * i].designLife.interval),
          ]),
        ),
      },
    ],
  };
}

export function settingsSection({ files, options }: TrafficStudy): ReportSection {
  return {
    title: 'Settings',
    tables: [
      {
        caption: 'What the study was run with',
        headings: ['Setting', 'Value'],
        rows: [
          ['Files', files.join(', ')],
          ['Seed', String(options.seed)],
          ['Bootstrap resamples', count(options.resamples)],
          ...LIMIT_NAMES.map((name) => [SCREENING_LIMITS[name].label, trimmed(options.limits[name], 2)]),
        ],
      },
    ],
  };
}

export function factorSections({ calibration }: TrafficStudy): ReportSection[] {
  if (!calibration) return [];
  const basis = 'On the 25 reference bridges, for a mean β of 2 and none under 1.5.';
  return findingSections(calibration).map((section) => ({
    ...section,
    title: 'Load factors for this traffic',
    text: `${basis} ${section.text}`,
  }));
}

export function methodSections(study: TrafficStudy): ReportSection[] {
  return [newYorkSection(study), missouriSection(study), parkSection(study)];
}

export function summarySections(study: TrafficStudy): ReportSection[] {
  return [comparisonSection(study), screeningSection(study)];
}
