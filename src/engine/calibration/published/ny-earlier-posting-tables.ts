import { maximumEffect } from '../../analysis/envelope';
import { HL93_LOAD, vehicleLoad } from '../../analysis/live-load';
import { effectAt } from '../../analysis/section-effects';
import { maximumLoad, TABLE_SPANS_FT } from '../../reliability/maximum-load';
import { normal } from '../../reliability/random-variable';
import { TYPE_3 } from '../../standard-vehicles';
import { postedImpact } from '../posted-load';
import { type PublishedTable, withinShare } from './comparison';

// New York's earlier posting rules, as printed in Ghosn, Sivakumar and Miao 2011: a row for each span,
// and a column for each safe load capacity (SLC) that is posted.
const SLC_TONS = [6, 10, 14, 18, 21, 24];
/** Table 3.5 */
const SIGN_TONS = [
  [6, 10, 14, 18, 22],
  [6, 10, 14, 18, 22, 25],
  [6, 10, 16, 22, 25],
  [6, 12, 18, 25, 28],
  [6, 12, 20, 28],
];
/** Table 3.6 */
const ALLOWED_MOMENTS = [
  [84, 140, 196, 252, 308],
  [144, 239, 335, 431, 527, 598],
  [263, 439, 702, 966, 1097],
  [323, 647, 970, 1347, 1509],
  [563, 1126, 1877, 2628],
];
/** Table 3.8, for each lane */
const MAXIMUM_MOMENTS = [
  [212, 328, 423, 497, 551],
  [363, 561, 724, 852, 944, 990],
  [671, 1049, 1511, 1847, 1968],
  [826, 1506, 2040, 2480, 2608],
  [1445, 2663, 3933, 4799],
];
/** Table 3.9 */
const MEAN_IMPACTS = [
  [1.25, 1.16, 1.12, 1.11, 1.1],
  [1.25, 1.16, 1.13, 1.11, 1.1, 1.1],
  [1.28, 1.18, 1.13, 1.1, 1.1],
  [1.3, 1.16, 1.12, 1.1, 1.1],
  [1.33, 1.18, 1.12, 1.1],
];

const PRINTED_IMPACT = normal('Dynamic amplification', 1.09, 0.055);

export const NY_EARLIER_POSTING_TABLES: PublishedTable[] = [
  {
    key: 'ghosn-3.6',
    title: "Ghosn Table 3.6: the moment that New York's earlier signs allow, in kip-ft",
    digits: 0,
    compare: () =>
      TABLE_SPANS_FT.flatMap((span, row) => {
        const perTon = maximumEffect({ spans: [span] }, 'positive-moment', vehicleLoad(TYPE_3)) / 25;
        return SIGN_TONS[row].map((tons, i) =>
          withinShare(`${span} ft, ${tons} tons`, ALLOWED_MOMENTS[row][i], tons * perTon, 0.005),
        );
      }),
  },
  {
    key: 'ghosn-3.9',
    title: 'Ghosn Table 3.9: mean dynamic amplification on posted bridges',
    digits: 2,
    note: 'The printed values follow from an impact of 1.09, where the text says 1.10, and so do ours here.',
    compare: () =>
      TABLE_SPANS_FT.flatMap((span, row) => {
        const hl93 = effectAt({ spans: [span] }, 'positive-moment', span / 2, HL93_LOAD);
        const perLane = (hl93 * maximumLoad('two-lanes', { span, adtt: 100, effect: 'moment' }).mean) / 2;
        return MAXIMUM_MOMENTS[row].map((moment, i) => ({
          ...{ label: `${span} ft, SLC ${SLC_TONS[i]}`, printed: MEAN_IMPACTS[row][i], tolerance: 0.01 },
          ours: postedImpact(PRINTED_IMPACT, perLane / moment).mean,
        }));
      }),
  },
];
