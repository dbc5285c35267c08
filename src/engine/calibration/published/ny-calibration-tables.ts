import { meanOf } from '../../traffic/statistics';
import { TARGET_BETA, unconditionalBeta } from '../../reliability/load-cases';
import { legalBetas } from '../legal';
import { referenceMembers } from '../members';
import { permitBetas, type PermitStudy } from '../permit';
import { calibratePosting } from '../posting';
import { summarizeBetas } from '../solve-factor';
import type { ComparedValue, PublishedTable } from './comparison';
import { NY_LEGAL_CALIBRATION } from './ny-legal-calibration';
import { NY_PERMIT_RELIABILITY } from './ny-permit-reliability';
import { NY_BESIDE_HEAVIEST, NY_BESIDE_ONE_TRUCK_MEAN, NY_TWO_PERMITS_MEAN } from './ny-permit-summaries';
import { NY_BUSY_POSTING_WEIGHTS, NY_POSTING_WEIGHTS, type PrintedPosting } from './ny-posting-weights';

const SUMMARIES = ['mean', 'min', 'max'] as const;
const TRUCKS = 10;
const PERMIT_FACTOR = 1.1;
const NYP_9 = "NYP-9's values do not follow from its moments in Table 3.14.";

function legalTable(table: string, title: string): PublishedTable {
  const compare = (): ComparedValue[] => {
    const members = referenceMembers();
    return NY_LEGAL_CALIBRATION.filter((row) => row.table === table).flatMap((row) => {
      const ours = summarizeBetas(legalBetas(members, row)(row.loadFactor));
      const inconsistent = table === '3.2' && row.adtt === 100 && row.loadFactor === 1.4;
      return SUMMARIES.map((key) => ({
        label: `ADTT ${row.adtt}, γL ${row.loadFactor.toFixed(2)}, ${key} β`,
        ...{ printed: row.beta[key], ours: ours[key], tolerance: key === 'mean' ? 0.03 : 0.11 },
        misprint: inconsistent ? 'This row is out of line with those for 1.35 and 1.45.' : undefined,
      }));
    });
  };
  return { key: `ghosn-${table}`, title: `Ghosn Table ${table}: ${title}`, digits: 2, compare };
}

function postingTable(table: string, title: string, cases: readonly PrintedPosting[]): PublishedTable {
  const compare = (): ComparedValue[] =>
    cases.flatMap(({ name, study, kip }) =>
      calibratePosting(referenceMembers(), study, { mean: TARGET_BETA }).map(
        ({ span, ratingFactor, postingKip }, i) => ({
          label: `${name}, ${span} ft, RF ${ratingFactor}`,
          ...{ printed: kip.flat()[i], ours: postingKip ?? NaN, tolerance: 4 },
        }),
      ),
    );
  const note = 'The weight at which every girder spacing reaches β = 2.';
  return { key: `ghosn-${table}`, title: `Ghosn Table ${table}: ${title}`, digits: 1, note, compare };
}

const betasOf = (study: Omit<PermitStudy, 'adtt'>): number[] =>
  permitBetas(referenceMembers(), { ...study, adtt: 5000 })(PERMIT_FACTOR);

function permitTable(
  [table, title]: [string, string],
  permitCase: PermitStudy['case'],
  column: 'betaAlone' | 'betaTwoPermits' | 'betaBesideOneTruck',
  tolerance: number,
  note?: string,
): PublishedTable {
  const compare = (): ComparedValue[] =>
    betasOf({ case: permitCase, conditional: true }).map((ours, i) => {
      const { bridge, truck, [column]: printed } = NY_PERMIT_RELIABILITY[i];
      const misprint = permitCase === 'IV' && truck === 'NYP-9' ? NYP_9 : undefined;
      return {
        label: `${bridge.span} ft at ${bridge.spacing} ft, ${truck}`,
        printed,
        ours,
        tolerance,
        misprint,
      };
    });
  return { key: `ghosn-${table}`, title: `Ghosn Table ${table}: ${title}`, digits: 2, note, compare };
}

function byTruck(
  betas: readonly number[],
  printed: readonly number[],
  summary: (typeof SUMMARIES)[number],
  tolerance: number,
): ComparedValue[] {
  return printed.map((value, truck) => ({
    label: `NYP-${truck + 1}, ${summary} β`,
    ...{
      printed: value,
      ours: summarizeBetas(betas.filter((_, i) => i % TRUCKS === truck))[summary],
      tolerance,
    },
  }));
}

const exceptNyp9 = (value: ComparedValue): ComparedValue =>
  value.label.startsWith('NYP-9') ? { ...value, misprint: NYP_9 } : value;

/** Table 3.11 under a condition factor, over the same without one. */
function postingGain(capacityFactor: number, targetBeta: number): number {
  const ratios = NY_POSTING_WEIGHTS.flatMap(({ study }) => {
    const sound = calibratePosting(referenceMembers(), study, { mean: TARGET_BETA });
    const weakened = calibratePosting(referenceMembers(), study, { mean: targetBeta }, capacityFactor);
    return weakened.map(({ postingKip }, i) => (postingKip ?? NaN) / (sound[i].postingKip ?? NaN));
  });
  return meanOf(ratios);
}

export const NY_CALIBRATION_TABLES: PublishedTable[] = [
  legalTable('3.2', 'legal loads, two lanes loaded'),
  legalTable('3.3', 'legal loads, one-lane bridges'),
  legalTable('3.4', 'legal loads, one lane of two loaded'),
  postingTable('3.11', 'posting weights, in kip', NY_POSTING_WEIGHTS),
  {
    ...postingTable(
      '3.12',
      'semi-trailer posting weights at an ADTT of 5000, in kip',
      NY_BUSY_POSTING_WEIGHTS,
    ),
    unreproduced: 13,
  },
  {
    key: 'ghosn-3.3-condition',
    title: "Ghosn section 3.3: posting weights of deteriorated members, over Table 3.11's",
    digits: 2,
    compare: () => [
      { label: 'φc 0.95, β 2.12', printed: 1.12, ours: postingGain(0.95, 2.12), tolerance: 0.05 },
      {
        label: 'φc 0.95, φs 0.85, β 2.77',
        printed: 1.39,
        ours: postingGain(0.95 * 0.85, 2.77),
        tolerance: 0.05,
      },
    ],
  },
  permitTable(['3.15', 'β of a permit alone'], 'I', 'betaAlone', 0.03),
  permitTable(
    ['3.16', 'conditional β of two permits'],
    'II',
    'betaTwoPermits',
    0.07,
    'Printed for an impact of 1.09, where the text says 1.10.',
  ),
  {
    key: 'ghosn-3.17',
    title: 'Ghosn Table 3.17: unconditional β of two permits',
    digits: 2,
    compare: () => byTruck(betasOf({ case: 'II' }), NY_TWO_PERMITS_MEAN, 'mean', 0.07),
  },
  {
    key: 'ghosn-3.21',
    unreproduced: 1,
    title: 'Ghosn Table 3.21: β of a permit beside the heaviest truck',
    digits: 2,
    compare: () =>
      SUMMARIES.flatMap((key) => byTruck(betasOf({ case: 'III' }), NY_BESIDE_HEAVIEST[key], key, 0.11)).map(
        exceptNyp9,
      ),
  },
  permitTable(
    ['3.24', 'conditional β of a permit beside one truck'],
    'IV',
    'betaBesideOneTruck',
    0.11,
    "The report's histogram of trucks was not published. Ours is a lognormal fitted to this table.",
  ),
  {
    key: 'ghosn-3.25',
    title: 'Ghosn Table 3.25: case IV times the chance of a truck alongside',
    digits: 2,
    note: 'This leaves out the truck alone, so decisions use a lower β.',
    compare() {
      const conditional = betasOf({ case: 'IV', conditional: true });
      return NY_BESIDE_ONE_TRUCK_MEAN.flatMap(([probability, printed]) =>
        byTruck(
          conditional.map((beta) => unconditionalBeta([{ beta, probability }])),
          printed,
          'mean',
          0.11,
        ).map((value) => ({ ...value, label: `${value.label} at ${100 * probability}%` })),
      );
    },
  },
];
