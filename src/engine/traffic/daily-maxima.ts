import { type AxleTrain, reversed } from '../analysis/axle-train';
import type { Influence } from '../analysis/section-effects';
import { sweep } from '../analysis/sweep';
import { cached } from '../cached';
import { Random } from '../reliability/random';
import { type Passage, TrafficStream } from './traffic-stream';
import type { TruckPool } from './truck-pool';

// Kwon et al. 2010, section 4.4.2, after Hwang and Nowak.
const IMPACT = { alone: 0.15, together: 0.1, cov: 0.8 };
const DISTRIBUTION_COV = 0.12;

/** An effect to watch as the traffic goes by. */
export interface Gauge {
  influences: readonly Influence[];
  /** What it takes of the travel lane's load, and of the passing lane's (Eq. 4.13). */
  shares: readonly [number, number];
  /** With a random impact and distribution factor for each event. */
  dynamic: boolean;
}

export interface Simulation {
  adtt: number;
  simulatedDays: number;
  seed: number;
}

function worstEffect(influences: readonly Influence[], train: AxleTrain): number {
  let worst = 0;
  for (const direction of [train, reversed(train)]) {
    for (const { line, sense } of influences) {
      const { most, least } = sweep(line, direction);
      worst = Math.max(worst, sense > 0 ? most : -least);
    }
  }
  return worst;
}

function amplification({ impactDraw, distributionDraw }: Passage, meanImpact: number): number {
  return (1 + Math.max(0, meanImpact * (1 + IMPACT.cov * impactDraw))) * (1 + DISTRIBUTION_COV * distributionDraw);
}

function combinedTrain(group: readonly Passage[], trains: readonly AxleTrain[], shares: Gauge['shares']): AxleTrain {
  const axles = group
    .flatMap(({ truck, lane, front }) =>
      Array.from(trains[truck].weights, (weight, i) => ({
        weight: weight * shares[lane],
        offset: front - group[0].front + trains[truck].offsets[i],
      })),
    )
    .sort((a, b) => a.offset - b.offset);
  return { weights: Float64Array.from(axles, (axle) => axle.weight), offsets: Float64Array.from(axles, (axle) => axle.offset) };
}

/** Runs of trucks, each close enough to the one before to share a beam of this length with it. */
function groupsOn(length: number, passages: readonly Passage[]): Passage[][] {
  const groups: Passage[][] = [];
  for (let first = 0, end = 0; first < passages.length; first = end) {
    let rear = passages[end++].rear;
    while (end < passages.length && passages[end].front - rear < length) rear = Math.max(rear, passages[end++].rear);
    if (end - first > 1) groups.push(passages.slice(first, end));
  }
  return groups;
}

/** Each gauge's largest reading on each simulated day, from one truck or from several at once. */
export function simulateDailyMaxima(pool: TruckPool, gauges: readonly Gauge[], simulation: Simulation): number[][] {
  const stream = new TrafficStream(pool);
  const { trains } = stream;
  const random = new Random(simulation.seed);
  const effectsAlone = new Map<Gauge['influences'], Float64Array>();
  const maxima = gauges.map((): number[] => []);
  for (let day = 0; day < simulation.simulatedDays; day++) {
    const passages = stream.day(simulation.adtt, random);
    const amplified = Float64Array.from(passages, (passage) => amplification(passage, IMPACT.alone));
    const groups = new Map<number, Passage[][]>();
    gauges.forEach(({ influences, shares, dynamic }, index) => {
      const alone = cached(effectsAlone, influences, () => Float64Array.from(trains, (train) => worstEffect(influences, train)));
      let most = 0;
      for (let i = 0; i < passages.length; i++) {
        most = Math.max(most, shares[0] * alone[passages[i].truck] * (dynamic ? amplified[i] : 1));
      }
      const length = Math.max(...influences[0].line.breaks);
      for (const group of cached(groups, length, () => groupsOn(length, passages))) {
        const factor = dynamic ? amplification(group[0], IMPACT.together) : 1;
        // Together they do no more than the sum of their worst, which rules out most groups unswept.
        let bound = 0;
        for (const { truck, lane } of group) bound += shares[lane] * alone[truck];
        if (factor * bound <= most) continue;
        most = Math.max(most, factor * worstEffect(influences, combinedTrain(group, trains, shares)));
      }
      maxima[index].push(most);
    });
  }
  return maxima;
}
