import { maximumEffect } from '../../analysis/envelope';
import { HL93_LOAD, HS20_LOAD, type LiveLoad, vehicleLoad } from '../../analysis/live-load';
import { TABLE_SPANS_FT } from '../../reliability/maximum-load';
import { SU4, TYPE_3, TYPE_3S2 } from '../../standard-vehicles';
import { gumbelMoments, largestOfNormal } from '../../traffic/gumbel';
import {
  GENERIC_HEAVY_TRUCKS,
  type HeavyTrucks,
  type LanePair,
  mosesTrucks,
} from '../../traffic/methods/moses';
import { overSites } from '../../traffic/methods/new-york';
import { semiTrailerMoment } from '../aashto-review';
import { type ComparedValue, type PublishedTable, withinShare } from './comparison';
import { NY_BESIDE_PERMIT_SITES, NY_QUIET_TWO_LANE_SITES, NY_TWO_LANE_SITES } from './ny-site-maxima';

function siteSummary(
  name: string,
  sites: readonly number[][],
  means: number[],
  covs: number[],
): ComparedValue[] {
  return TABLE_SPANS_FT.flatMap((span, i) => {
    const { mean, siteCov } = overSites(sites[i].map((value) => ({ mean: value, cov: 0 })));
    return [
      { label: `${name}, ${span} ft, mean`, printed: means[i], ours: mean, tolerance: 0.01 },
      {
        label: `${name}, ${span} ft, site-to-site COV`,
        printed: covs[i],
        ours: siteCov ?? NaN,
        tolerance: 0.01,
      },
    ];
  });
}

interface MosesCase {
  trucks: HeavyTrucks;
  years: number;
  adtt: number;
  spans: number[];
  /** The 3S2 moment behind the one-lane values, where it is not Table 2.21's. */
  oneLaneTruck?: (span: number) => number;
}

function mosesValues(
  { trucks, years, adtt, spans, oneLaneTruck = semiTrailerMoment }: MosesCase,
  printed: LanePair<number[]>,
): ComparedValue[] {
  return (['oneLane', 'twoLanes'] as const).flatMap((lanes) =>
    spans.map((span, i) =>
      withinShare(
        `ADTT ${adtt}, ${span} ft, ${lanes === 'oneLane' ? 'one lane' : 'two lanes'}`,
        printed[lanes][i],
        mosesTrucks(trucks, adtt, years)[lanes] *
          (lanes === 'oneLane' ? oneLaneTruck : semiTrailerMoment)(span),
        0.01,
      ),
    ),
  );
}

const GENERIC = { trucks: GENERIC_HEAVY_TRUCKS, years: 5, spans: [30, 60, 90, 120, 200] };
const NEW_YORK = {
  trucks: { meanKip: 91, deviationKip: 15 },
  years: 5,
  spans: [60, 120, 200],
  oneLaneTruck: (span: number) => maximumEffect({ spans: [span] }, 'positive-moment', vehicleLoad(TYPE_3S2)),
};

const TRUCK_MOMENTS: [LiveLoad, number[]][] = [
  [vehicleLoad(SU4), [406, 676, 1216, 1486, 2566]],
  [vehicleLoad(TYPE_3), [349.6, 598.4, 1097.4, 1347.4, 2346.8]],
  [vehicleLoad(TYPE_3S2), [324.4, 618.4, 1331.8, 1690.2, 3127]],
  [HL93_LOAD, [577.8, 1094.6, 2324, 3032, 6503.3]],
  [HS20_LOAD, [449.8, 806.6, 1524, 1880, 3303.3]],
];

export const NY_LOAD_TABLES: PublishedTable[] = [
  {
    key: 'ghosn-2.4',
    title: 'Ghosn section 2.4: the five-year maximum at site 0199, from its fitted tail',
    digits: 4,
    compare() {
      const { mean, cov } = gumbelMoments(largestOfNormal({ mean: -0.18522, deviation: 0.4363 }, 9_125_000));
      return [
        withinShare('Mean', 2.125, mean, 0.005),
        withinShare('Standard deviation', 0.0988, mean * cov, 0.005),
      ];
    },
  },
  {
    key: 'ghosn-2.10',
    title: 'Ghosn Tables 2.10 and 3.19: averages and spread of the ten sites in Tables 2.7, 2.9 and 3.18',
    digits: 3,
    compare: () => [
      ...siteSummary(
        'Two lanes, ADTT 5000',
        NY_TWO_LANE_SITES,
        [2.72, 2.45, 2.38, 2.35, 2.09],
        [0.1, 0.12, 0.1, 0.1, 0.1],
      ),
      ...siteSummary(
        'Two lanes, ADTT 100',
        NY_QUIET_TWO_LANE_SITES,
        [2.05, 1.85, 1.82, 1.8, 1.61],
        [0.11, 0.12, 0.11, 0.1, 0.1],
      ),
      ...siteSummary(
        'Beside a permit',
        NY_BESIDE_PERMIT_SITES,
        [1.49, 1.36, 1.32, 1.26, 1.15],
        [0.12, 0.13, 0.12, 0.1, 0.11],
      ),
    ],
  },
  {
    key: 'ghosn-2.15',
    title: "Ghosn Table 2.15: Moses' 75-year moments, in kip-ft",
    digits: 0,
    compare: () =>
      mosesValues(
        { ...GENERIC, years: 75, adtt: 5000 },
        { oneLane: [508, 1403, 2617, 3855, 7154], twoLanes: [800, 2210, 4124, 6074, 11274] },
      ),
  },
  {
    key: 'ghosn-2.16',
    title: 'Ghosn Table 2.16: the same with 5000 heavy trucks a day',
    digits: 0,
    compare: () =>
      mosesValues(
        { ...GENERIC, years: 75, adtt: 25_000 },
        { oneLane: [523, 1445, 2696, 3971, 7371], twoLanes: [824, 2277, 4250, 6259, 11617] },
      ),
  },
  {
    key: 'ghosn-2.17',
    title: "Ghosn Table 2.17: Moses' five-year moments with New York's heaviest fifth, in kip-ft",
    digits: 0,
    compare: () => [
      ...mosesValues(
        { ...NEW_YORK, adtt: 5000 },
        { oneLane: [1413, 3862, 7144], twoLanes: [2324, 6387, 11855] },
      ),
      ...mosesValues(
        { ...NEW_YORK, adtt: 1000 },
        { oneLane: [1361, 3721, 6884], twoLanes: [2170, 5964, 11071] },
      ),
      ...mosesValues(
        { ...NEW_YORK, adtt: 100 },
        { oneLane: [1297, 3545, 6558], twoLanes: [1893, 5203, 9658] },
      ),
    ],
  },
  {
    key: 'ghosn-2.18',
    title: 'Ghosn Table 2.18: moments of the rating trucks, in kip-ft',
    digits: 1,
    note: 'The table mixes midspan moments with absolute maxima. Ours are all absolute maxima.',
    compare: () =>
      TRUCK_MOMENTS.flatMap(([load, printed]) =>
        TABLE_SPANS_FT.map((span, i) => ({
          ...withinShare(
            `${load.name}, ${span} ft`,
            printed[i],
            maximumEffect({ spans: [span] }, 'positive-moment', load),
            0.005,
          ),
          misprint: load === HS20_LOAD && span === 200 ? 'Statics gives 3322.0.' : undefined,
        })),
      ),
  },
  {
    key: 'ghosn-2.21',
    title: "Ghosn Table 2.21: Moses' five-year moments, in kip-ft",
    digits: 0,
    compare: () => [
      ...mosesValues(
        { ...GENERIC, adtt: 5000 },
        { oneLane: [479, 1324, 2470, 3638, 6752], twoLanes: [756, 2088, 3897, 5739, 10653] },
      ),
      ...mosesValues(
        { ...GENERIC, adtt: 1000 },
        { oneLane: [461, 1273, 2376, 3500, 6496], twoLanes: [689, 1904, 3553, 5232, 9712] },
      ),
      ...mosesValues(
        { ...GENERIC, adtt: 100 },
        { oneLane: [433, 1195, 2230, 3285, 6097], twoLanes: [569, 1572, 2933, 4319, 8017] },
      ),
    ],
  },
];
