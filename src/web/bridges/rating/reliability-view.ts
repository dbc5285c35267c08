import { highestBy } from '../../../engine/numeric';
import type { CaseReliability, ReliabilityCase, ReliabilityWorking } from '../../../engine/rating/results';
import { LEAST_BETA, TARGET_BETA } from '../../../engine/reliability/load-cases';
import { normalCdf } from '../../../engine/reliability/normal';
import type { Tone } from '../../pages/tags';

const CASE_NAMES: Record<ReliabilityCase, string> = {
  'traffic-one-lane': 'Traffic in one lane',
  'traffic-two-lanes': 'Traffic in two lanes',
  I: 'I: the permit alone',
  II: 'II: two permits side by side',
  III: 'III: beside the heaviest truck of five years',
  IV: 'IV: beside one truck',
};
const GAUGE = { left: 24, width: 512, most: 5 };

export interface BetaVerdict {
  tone: Tone;
  label: string;
}

export interface ReliabilityView extends Omit<ReliabilityWorking, 'cases'> {
  verdict: BetaVerdict;
  gauge: Record<'left' | 'least' | 'target' | 'right' | 'beta', number>;
  cases: (CaseReliability & { name: string })[];
  /** The case most likely to cause a failure, and its variables by their share α² of the uncertainty. */
  drivingCase: string;
  drivers: (CaseReliability['variables'][number] & { share: number })[];
}

export function betaVerdict(beta: number | null): BetaVerdict {
  if (beta === null) return { tone: 'warning', label: 'Did not converge' };
  if (beta < LEAST_BETA) return { tone: 'error', label: `Under the least, ${LEAST_BETA}` };
  const target = TARGET_BETA.toFixed(1);
  return beta < TARGET_BETA
    ? { tone: 'warning', label: `Under the target, ${target}` }
    : { tone: 'success', label: `Meets the target, ${target}` };
}

export function reliabilityView(working: ReliabilityWorking): ReliabilityView {
  const x = (beta: number): number =>
    GAUGE.left + (GAUGE.width * Math.max(0, Math.min(beta, GAUGE.most))) / GAUGE.most;
  const driving = working.converged
    ? highestBy(working.cases, ({ beta, probability }) => probability * normalCdf(-beta))
    : undefined;
  return {
    ...working,
    verdict: betaVerdict(working.converged ? working.beta : null),
    gauge: {
      left: x(0),
      least: x(LEAST_BETA),
      target: x(TARGET_BETA),
      right: x(GAUGE.most),
      beta: x(working.beta),
    },
    cases: working.cases.map((one) => ({ ...one, name: CASE_NAMES[one.case] })),
    drivingCase: driving ? CASE_NAMES[driving.case] : '',
    drivers: (driving?.variables ?? [])
      .map((variable) => ({ ...variable, share: variable.sensitivity ** 2 }))
      .sort((a, b) => b.share - a.share),
  };
}
