import { deviateOfOneIn } from '../../traffic/methods/park';
import { DESIGN_YEARS } from '../../traffic/study-options';
import { DAYS_PER_YEAR } from '../../traffic/wim-record';
import { DESIGN_BETA, DESIGN_LOAD_FACTOR } from '../design-factor';
import { calibrateSiteFactor, PARK_GIRDER, PARK_SPANS_M, tGirderBeta } from '../site-factor';
import { factoredMoment, requiredSteel, tGirder, type TGirderShape } from '../t-girder';
import { type ComparedValue, type PublishedTable, withinShare } from './comparison';
import { PARK_SITES, PARK_VARIATIONS } from './park-sites';

const CM2_PER_M2 = 10_000;
const NOTE = 'The live load COV cannot be read in the thesis, so β agrees only to about 0.2.';

function betaValue(site: number, label: string, printed: number, shape: TGirderShape): ComparedValue {
  const { site: name, loadFactor, ratios } = PARK_SITES[site];
  const ours = tGirderBeta(shape, loadFactor, ratios[PARK_SPANS_M.indexOf(shape.spanM)]);
  return { label: `${name}, ${label}`, printed, ours, tolerance: 0.2 };
}

function betaTable(number: string, by: string, compare: (site: number) => ComparedValue[]): PublishedTable {
  return {
    key: `park-${number}`,
    title: `Park Table ${number}: β by ${by}`,
    digits: 2,
    note: NOTE,
    compare: () => PARK_SITES.flatMap((_, site) => compare(site)),
  };
}

export const PARK_TABLES: PublishedTable[] = [
  {
    key: 'park-3',
    title: 'Park chapter 3: the 18 m T-girder, in kN·m and cm²',
    digits: 2,
    compare() {
      const girder = tGirder({ spanM: 18, spacingM: 2.25, extraDepthM: 0.09 });
      const moment = factoredMoment(girder, DESIGN_LOAD_FACTOR);
      return [
        withinShare('Asphalt', 160.82, girder.asphalt, 0.001),
        withinShare('Concrete', 867.57, girder.concrete, 0.001),
        withinShare('Factored moment', 3268.29, moment, 0.01),
        {
          ...withinShare('Steel', 75.34, CM2_PER_M2 * requiredSteel(girder, 3268.29), 0.005),
          misprint: 'That steel resists only 3192 kN·m.',
        },
      ];
    },
  },
  {
    key: 'park-4.7',
    title: 'Park Table 4.7: the 75-year standard normal deviate',
    digits: 3,
    compare: () =>
      PARK_SITES.map(({ site, dailyTrucks, deviate }) => ({
        ...{ label: site, printed: deviate, tolerance: 0.01 },
        ours: deviateOfOneIn(dailyTrucks * DAYS_PER_YEAR * DESIGN_YEARS),
      })),
  },
  {
    key: 'park-4.9',
    title: 'Park Table 4.9: site-specific load factors, from the ratios of Table 4.8',
    digits: 2,
    compare: () =>
      PARK_SITES.map((site) => ({
        ...{ label: site.site, printed: site.loadFactor, tolerance: 0.05 },
        ours: calibrateSiteFactor(site, { mean: DESIGN_BETA }).loadFactor,
      })),
  },
  betaTable('4.10', 'span', (site) =>
    PARK_SPANS_M.map((spanM, i) =>
      betaValue(site, `${spanM} m`, PARK_SITES[site].betas[i], { ...PARK_GIRDER, spanM }),
    ),
  ),
  betaTable('4.11', 'girder spacing, at 15 m', (site) =>
    [2, 2.25, 2.5, 2.75].map((spacingM, i) =>
      betaValue(site, `${spacingM} m`, PARK_VARIATIONS[site].bySpacing[i], {
        spanM: 15,
        spacingM,
        extraDepthM: 0.05,
      }),
    ),
  ),
  betaTable('4.12', 'depth over the least, at 18 m', (site) =>
    [0.05, 0.1, 0.15].map((extraDepthM, i) =>
      betaValue(site, `${extraDepthM} m`, PARK_VARIATIONS[site].byDepth[i], {
        ...PARK_GIRDER,
        spanM: 18,
        extraDepthM,
      }),
    ),
  ),
];
