import { interpolate } from '../../numeric';
import { GENERIC_HEAVY_TRUCKS, mosesTrucks } from '../../traffic/methods/moses';
import {
  byLoadAndResistanceFactors,
  byLoadFactors,
  NOWAK_SPANS_FT,
  nowakBridges,
  type RequiredStrength,
  semiTrailerMoment,
  threeBetas,
} from '../aashto-review';
import { summarizeBetas } from '../solve-factor';
import { type ComparedValue, type PublishedTable, withinShare } from './comparison';

type TwoLaneMoment = (span: number) => number;

/** The 75-year moments of the LRFD calibration (Tables 2.15 and 2.16). */
const nowak: TwoLaneMoment = (span) => interpolate(NOWAK_SPANS_FT, [913, 2455, 4434, 6659, 13661], span);
const kulicki: TwoLaneMoment = (span) => interpolate(NOWAK_SPANS_FT, [936, 2516, 4544, 6825, 14003], span);
const moses =
  (adtt: number): TwoLaneMoment =>
  (span) =>
    mosesTrucks(GENERIC_HEAVY_TRUCKS, adtt, 5).twoLanes * semiTrailerMoment(span);

interface ReviewedCase {
  name: string;
  strength: RequiredStrength;
  traffic: TwoLaneMoment;
  /** For the 60 ft span with girders at 8 ft: Rn, and the three β. */
  resistance?: number;
  betas?: number[];
  meanOverSet?: number;
}

const lfd = byLoadFactors;
const lrfd = byLoadAndResistanceFactors;

// prettier-ignore
const CASES: ReviewedCase[] = [
  { name: 'LFD HS20 inventory, ADTT 1000', strength: lfd('HS20', 2.17), traffic: nowak, resistance: 2369, betas: [3.59, 3.69, 3.94] },
  { name: 'LFD HS20 inventory', strength: lfd('HS20', 2.17), traffic: kulicki, betas: [3.49, 3.53, 3.82], meanOverSet: 3.38 },
  { name: 'LRFD HL-93 inventory', strength: lrfd('HL-93', 1.75), traffic: kulicki, resistance: 2362, betas: [3.47, 3.56, 3.8], meanOverSet: 3.71 },
  { name: 'LFD HS20 operating', strength: lfd('HS20', 1.3), traffic: moses(5000), resistance: 1722, betas: [2.24, 2.27, 2.34], meanOverSet: 2.22 },
  { name: 'LFD H20 operating', strength: lfd('H20', 1.3), traffic: moses(5000), resistance: 1426, betas: [0.98, 0.98, 0.82], meanOverSet: 1.62 },
  { name: 'LFD legal trucks', strength: lfd('legal', 1.3), traffic: moses(5000), meanOverSet: 1.59 },
  { name: 'LRFR HL-93 operating', strength: lrfd('HL-93', 1.35), traffic: moses(5000), resistance: 1994, betas: [3.18, 3.26, 3.43], meanOverSet: 3.29 },
  { name: 'LRFR legal, ADTT 5000', strength: lrfd('legal', 1.8), traffic: moses(5000), resistance: 1744, betas: [2.32, 2.35, 2.43], meanOverSet: 2.59 },
  { name: 'LRFR legal, ADTT 1000', strength: lrfd('legal', 1.65), traffic: moses(1000), betas: [2.37, 2.41, 2.48], meanOverSet: 2.63 },
  { name: 'LRFR legal, ADTT 100', strength: lrfd('legal', 1.4), traffic: moses(100), betas: [2.48, 2.56, 2.62], meanOverSet: 2.75 },
];

const MISPRINTS: Partial<Record<string, string>> = {
  'LFD HS20 inventory, lognormal': "The report's own means and COVs give 3.58.",
  'LFD H20 operating, FORM': 'The other two models give 0.98.',
};

const MODELS = ['normal', 'lognormal', 'FORM'];

function workedExample({ name, strength, traffic, resistance, betas = [] }: ReviewedCase): ComparedValue[] {
  const [bridge] = nowakBridges().filter(({ span, spacing }) => span === 60 && spacing === 8);
  const ours = threeBetas(bridge, strength(bridge), traffic(60));
  return [
    ...(resistance ? [withinShare(`${name}, Rn`, resistance, strength(bridge), 0.005)] : []),
    ...betas.map((printed, i) => ({
      label: `${name}, ${MODELS[i]} β`,
      printed,
      ours: ours[i],
      tolerance: 0.03,
      misprint: MISPRINTS[`${name}, ${MODELS[i]}`],
    })),
  ];
}

function wholeSet({ name, strength, traffic, meanOverSet }: ReviewedCase): ComparedValue[] {
  if (meanOverSet === undefined) return [];
  const betas = nowakBridges().map((bridge) => threeBetas(bridge, strength(bridge), traffic(bridge.span))[2]);
  return [
    { label: `${name}, mean β`, printed: meanOverSet, ours: summarizeBetas(betas).mean, tolerance: 0.11 },
  ];
}

export const AASHTO_REVIEW_TABLES: PublishedTable[] = [
  {
    key: 'ghosn-2.6',
    title: 'Ghosn section 2.6: the AASHTO calibrations, for a 60 ft span with girders at 8 ft',
    digits: 2,
    note: "From the report's own static moments: 805 kip-ft for HS20, and 612 for 3S2.",
    compare: () => CASES.flatMap(workedExample),
  },
  {
    key: 'ghosn-2.6-set',
    unreproduced: 1,
    title: 'Ghosn section 2.6: the AASHTO calibrations, over spans of 30 to 200 ft',
    digits: 2,
    note: 'Dead loads at 30 and 90 ft were not printed, and are scaled from Table 2.1.',
    compare: () => CASES.flatMap(wholeSet),
  },
];
