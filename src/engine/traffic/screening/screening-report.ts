import { sum } from '../../numeric';
import { addCounts, coarsened, WEIGHT_BIN_KIP } from '../histogram';
import { NO_TOTALS, type RejectedTruck } from './rejections';
import { SCREENING_RULES, type ScreeningRule } from './screening';
import type { DriftedDay, Tally } from '../tally';

const SHOWN_BIN_KIP = 5;

export interface RuleCount {
  rule: ScreeningRule;
  label: string;
  count: number;
  /** Null when none was rejected, or none could be weighed. */
  meanKip: number | null;
  heaviestKip: number | null;
  superloads: number;
}

export interface ScreeningReport {
  records: { read: number; kept: number; rejected: number };
  rejections: RuleCount[];
  heaviestRejected: RejectedTruck[];
  driftedDays: DriftedDay[];
  /** Gross weights, from zero. */
  weights: { binKip: number; kept: number[]; rejected: number[] };
}

export function screeningReport(
  { read, rejections, sites }: Tally,
  driftedDays: DriftedDay[],
): ScreeningReport {
  const kept = sum(sites.map((site) => site.kept));
  const shown = (counts: number[]): number[] => coarsened(counts, SHOWN_BIN_KIP / WEIGHT_BIN_KIP);
  return {
    records: { read, kept, rejected: read - kept },
    rejections: (Object.entries(SCREENING_RULES) as [ScreeningRule, string][]).map(([rule, label]) => {
      const { count, kip, heaviestKip, superloads } = rejections.byRule[rule] ?? NO_TOTALS;
      const weighed = count > 0 && rule !== 'unreadable';
      return {
        rule,
        label,
        count,
        meanKip: weighed ? kip / count : null,
        heaviestKip: weighed ? heaviestKip : null,
        superloads,
      };
    }),
    heaviestRejected: rejections.heaviest,
    driftedDays,
    weights: {
      binKip: SHOWN_BIN_KIP,
      kept: shown(sites.map((site) => site.weights).reduce(addCounts, [])),
      rejected: shown(rejections.weights),
    },
  };
}
