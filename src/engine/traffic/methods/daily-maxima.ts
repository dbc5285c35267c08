import { type AxleTrain, reversed } from '../../analysis/axle-train';
import type { InfluenceLine } from '../../analysis/influence-line';
import type { Influence } from '../../analysis/section-effects';
import { sweep, type SweepExtremes } from '../../analysis/sweep';
import { cached } from '../../cached';
import { Random } from '../../reliability/random';
import { type Passage, TrafficStream } from './traffic-stream';
import type { TruckPool } from '../truck-pool';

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
  let swept: { line: InfluenceLine; extremes: SweepExtremes } | undefined;
  for (const { line, sense } of influences) {
    if (swept?.line !== line) swept = { line, extremes: sweep(line, train) };
    worst = Math.max(worst, sense > 0 ? swept.extremes.most : -swept.extremes.least);
  }
  return worst;
}

function worstEitherWay(influences: readonly Influence[], train: AxleTrain): number {
  return Math.max(worstEffect(influences, train), worstEffect(influences, reversed(train)));
}

function largestAlone(effects: Float64Array, trucks: Int32Array, factors?: Float64Array): number {
  let most = 0;
  for (let i = 0; i < trucks.length; i++) {
    const effect = factors ? factors[i] * effects[trucks[i]] : effects[trucks[i]];
    if (effect > most) most = effect;
  }
  return most;
}

function amplification({ impactDraw, distributionDraw }: Passage, meanImpact: number): number {
  return (
    (1 + Math.max(0, meanImpact * (1 + IMPACT.cov * impactDraw))) * (1 + DISTRIBUTION_COV * distributionDraw)
  );
}

// Working space for one group at a time: allocating it would cost more than the sweep.
let weights = new Float64Array(0);
let offsets = new Float64Array(0);

/** The axles of both lanes in one line, by insertion. It is good until the next call. */
function combinedTrain(
  group: readonly Passage[],
  trains: readonly AxleTrain[],
  shares: Gauge['shares'],
): AxleTrain {
  const axles = group.reduce((total, { truck }) => total + trains[truck].weights.length, 0);
  if (axles > weights.length) [weights, offsets] = [new Float64Array(2 * axles), new Float64Array(2 * axles)];
  let count = 0;
  for (const { truck, lane, front } of group) {
    const train = trains[truck];
    for (let axle = 0; axle < train.weights.length; axle++) {
      const offset = front - group[0].front + train.offsets[axle];
      let at = count++;
      for (; at > 0 && offsets[at - 1] > offset; at--) {
        offsets[at] = offsets[at - 1];
        weights[at] = weights[at - 1];
      }
      offsets[at] = offset;
      weights[at] = train.weights[axle] * shares[lane];
    }
  }
  return { weights: weights.subarray(0, axles), offsets: offsets.subarray(0, axles) };
}

/** Runs of trucks, each close enough to the one before to share a beam of this length with it. */
function groupsOn(length: number, passages: readonly Passage[]): Passage[][] {
  const groups: Passage[][] = [];
  for (let first = 0, end = 0; first < passages.length; first = end) {
    let rear = passages[end++].rear;
    while (end < passages.length && passages[end].front - rear < length)
      rear = Math.max(rear, passages[end++].rear);
    if (end - first > 1) groups.push(passages.slice(first, end));
  }
  return groups;
}

/** Each gauge's largest reading on each simulated day, from one truck or from several at once. */
export function simulateDailyMaxima(
  pool: TruckPool,
  gauges: readonly Gauge[],
  simulation: Simulation,
): number[][] {
  const stream = new TrafficStream(pool);
  const { trains } = stream;
  const random = new Random(simulation.seed);
  const effectsAlone = new Map<Gauge['influences'], Float64Array>();
  const maxima = gauges.map((): number[] => []);
  for (let day = 0; day < simulation.simulatedDays; day++) {
    const passages = stream.day(simulation.adtt, random);
    const trucks = new Int32Array(passages.map(({ truck }) => truck));
    const amplified = new Float64Array(passages.map((passage) => amplification(passage, IMPACT.alone)));
    const groups = new Map<number, Passage[][]>();
    gauges.forEach(({ influences, shares, dynamic }, index) => {
      const alone = cached(effectsAlone, influences, () =>
        Float64Array.from(trains, (train) => worstEffect(influences, train)),
      );
      let most = shares[0] * largestAlone(alone, trucks, dynamic ? amplified : undefined);
      const length = Math.max(...influences[0].line.breaks);
      for (const group of cached(groups, length, () => groupsOn(length, passages))) {
        const factor = dynamic ? amplification(group[0], IMPACT.together) : 1;
        // Together they do no more than the sum of their worst, which rules out most groups unswept.
        let bound = 0;
        for (const { truck, lane } of group) bound += shares[lane] * alone[truck];
        if (factor * bound <= most) continue;
        most = Math.max(most, factor * worstEitherWay(influences, combinedTrain(group, trains, shares)));
      }
      maxima[index].push(most);
    });
  }
  return maxima;
}
