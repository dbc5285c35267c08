import type { Effect } from '../../engine/bridge';
import type { RatingWorking } from '../../engine/rating/results';
import { decimal, roundedDown, trimmed } from '../../formats/display';
import type { Cell } from '../pdf/table';
import type { Wording } from '../wording/wording';

const factor = (value: number): string => decimal(value, 2, 4);
const effect = (value: number): string => trimmed(value, Math.abs(value) < 100 ? 2 : 1);

export function measured(value: number, kind: Effect): string {
  return `${effect(value)} ${kind === 'shear' ? 'kip' : 'kip-ft'}`;
}

function capacityWorking(working: RatingWorking, words: Wording): string {
  const { conditionFactor, systemFactor, phi, resistance, capacity, limitState } = working;
  if (limitState !== 'strength') return words.say('terms.capacity.service');
  const factors = [conditionFactor, systemFactor, phi].map(factor).join(' × ');
  const line = `φc · φs · φ · Rn = ${factors} × ${effect(resistance)}`;
  const isFloored = capacity > conditionFactor * systemFactor * phi * resistance * (1 + 1e-9);
  return isFloored ? `${line}\n${words.say('terms.capacity.floor')}` : line;
}

function deadLoadWorking({ deadLoads: { dc1, dc2, dw } }: RatingWorking): string {
  const products = [dc1, dc2, dw].map((load) => `${factor(load.factor)} × ${effect(load.effect)}`);
  return `γ · DC1 + γ · DC2 + γ · DW = ${products.join(' + ')}`;
}

function liveLoadWorking(working: RatingWorking): string {
  const share = `${factor(working.loadFactor)} × ${factor(working.distributionFactor)}`;
  const axles = `${factor(working.impactFactor)} × ${effect(working.axleEffect)}`;
  return working.laneEffect > 0
    ? `γL · DF · (IM · LL + lane) = ${share} × (${axles} + ${effect(working.laneEffect)})`
    : `γL · DF · IM · LL = ${share} × ${axles}`;
}

/** The rating equation as rows of term, working and value. */
export function ratingTerms(working: RatingWorking, words: Wording): Cell[][] {
  const { capacity, factoredDeadLoad, factoredLiveLoad, ratingFactor } = working;
  const isStrength = working.limitState === 'strength';
  const quotient = isStrength
    ? `(C − D) ÷ L = (${effect(capacity)} − ${effect(factoredDeadLoad)}) ÷ ${effect(factoredLiveLoad)}`
    : `C ÷ L = ${effect(capacity)} ÷ ${effect(factoredLiveLoad)}`;
  const result = [words.say('terms.rating-factor'), quotient, roundedDown(ratingFactor, 3)];
  return [
    [words.say('terms.capacity'), capacityWorking(working, words), measured(capacity, working.effect)],
    ...(isStrength
      ? [[words.say('terms.dead-load'), deadLoadWorking(working), measured(factoredDeadLoad, working.effect)]]
      : []),
    [words.say('terms.live-load'), liveLoadWorking(working), measured(factoredLiveLoad, working.effect)],
    result.map((text) => ({ text, bold: true })),
  ];
}
