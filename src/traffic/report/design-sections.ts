import { DESIGN_LOAD_FACTOR, type DesignFactorCalibration } from '../../engine/calibration/design-factor';
import { PARK_SPANS_M, type SiteFactor } from '../../engine/calibration/site-factor';
import { decimal, percent, words } from '../../formats/display';
import { betaCells, betaChart, bridgeTable, targetGuides, type Targets } from './beta-charts';
import { count, type ReportSection } from './report';

const MOST_SITES_PLOTTED = 6;

export function missouriSections(
  { byAdtt, resistance, leftOut }: DesignFactorCalibration,
  targets: Targets,
): ReportSection[] {
  const busiest = byAdtt[byAdtt.length - 1];
  const statistics = ({ bias, cov }: { bias: number; cov: number }): string[] => [
    decimal(bias, 3),
    percent(cov),
  ];
  return [
    {
      title: "Missouri's design factor α",
      text: [
        `The design load factor is ${DESIGN_LOAD_FACTOR}·α, for 75 years. The α for an ADTT is its highest over the effects, rounded up to 0.05.`,
        ...leftOut,
      ].join(' '),
      facts: byAdtt.map(({ adtt, alpha }) => [`α at an ADTT of ${count(adtt)}`, decimal(alpha, 2)]),
      tables: [
        {
          caption: 'α by ADTT and effect',
          headings: ['ADTT', 'Effect', '#α', '#Mean β', '#Lowest', '#Highest', '#Mean β at α = 1'],
          rows: byAdtt.flatMap(({ adtt, byEffect }) =>
            byEffect.map(({ effect, alpha, beta, specifiedBeta }) => [
              count(adtt),
              words(effect),
              decimal(alpha, 3),
              ...betaCells(beta),
              decimal(specifiedBeta.mean, 2),
            ]),
          ),
        },
        {
          caption: "Superstructure cost saved, from Kwon's Table 5.5 (none is claimed at an α of 1 or more)",
          headings: ['Superstructure', ...byAdtt.map(({ adtt }) => `#ADTT ${count(adtt)}`)],
          rows: busiest.costSaved.map(({ superstructure }, i) => [
            superstructure,
            ...byAdtt.map(({ costSaved }) =>
              costSaved[i].most === 0
                ? 'None'
                : `${percent(costSaved[i].least, 0)} to ${percent(costSaved[i].most, 0)}`,
            ),
          ]),
        },
        {
          caption: 'Simulated resistance in bending',
          headings: [
            'Material',
            '#Material and fabrication',
            '#COV',
            '#Professional',
            '#COV',
            '#Resistance',
            '#COV',
          ],
          rows: resistance.map((one) => [
            words(one.material),
            ...[one.materialAndFabrication, one.professional, one].flatMap(statistics),
          ]),
        },
      ],
    },
    {
      title: `Each bridge's β at α = 1 and an ADTT of ${count(busiest.adtt)}`,
      text: 'With the least strength that the specification allows, not the strength as built.',
      charts: busiest.byEffect.map(({ effect, members }) => betaChart(words(effect), members, targets)),
      tables: [
        bridgeTable(
          'The lowest β of each bridge',
          busiest.byEffect.map(({ effect, members }) => [words(effect), members]),
        ),
      ],
    },
  ];
}

export function parkSections(sites: readonly SiteFactor[], targets: Targets): ReportSection[] {
  return [
    {
      title: "Park's site-specific design factor",
      text: `The live load factor, in place of ${DESIGN_LOAD_FACTOR}, at which reinforced concrete T-girders reach the target over 75 years.`,
      charts: [
        {
          title: 'β against span',
          description: `The reliability index of each T-girder at its site's factor, for up to ${MOST_SITES_PLOTTED} sites.`,
          x: { label: 'Span (m)' },
          y: { label: 'Reliability index β' },
          series: sites.slice(0, MOST_SITES_PLOTTED).map(({ site, betas }) => ({
            name: site,
            kind: 'line-points',
            points: betas.map((beta, i) => [PARK_SPANS_M[i], beta]),
          })),
          guides: targetGuides(targets),
        },
      ],
      tables: [
        {
          caption: 'Factors by site',
          headings: [
            'Site',
            '#Highest 75-year ratio',
            '#Load factor',
            '#Rounded up',
            '#Mean β',
            '#Lowest',
            '#Highest',
          ],
          rows: sites.map(({ site, ratios, loadFactor, roundedFactor, beta }) => [
            ...[site, decimal(Math.max(...ratios), 2), decimal(loadFactor, 3), decimal(roundedFactor, 2)],
            ...betaCells(beta),
          ]),
        },
      ],
    },
  ];
}
