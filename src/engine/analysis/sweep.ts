import type { AxleTrain } from './axle-train';
import { turningPoint } from './cubic';
import type { InfluenceLine } from './influence-line';

/** A train's greatest and least effect in one direction, with the leading axle's position for each. */
export interface SweepExtremes {
  most: number;
  mostAt: number;
  least: number;
  leastAt: number;
}

/** A position at which the effect may be a local extreme. */
export interface Candidate {
  position: number;
  value: number;
}

/** Rebuilding the running cubic this often keeps rounding from piling up along a long beam. */
const EVENTS_BETWEEN_REBUILDS = 64;

// Working space shared by all sweeps, which never nest: allocating it would cost more than a sweep.
let jumps = new Float64Array(0);
let nextEvent = new Float64Array(0);
let nextAxle = new Int32Array(0);

/** Notes, for each break, how the cubic changes for a unit load that crosses it. */
function prepareBreaks({ breaks, pieces }: InfluenceLine): void {
  if (nextAxle.length < breaks.length) {
    jumps = new Float64Array(4 * breaks.length);
    nextEvent = new Float64Array(breaks.length);
    nextAxle = new Int32Array(breaks.length);
  }
  jumps[0] = jumps[1] = jumps[2] = jumps[3] = 0;
  for (let j = 0; j < breaks.length; j++) {
    nextAxle[j] = 0;
    nextEvent[j] = breaks[j];
    if (j === pieces.length) break;
    const c = pieces[j];
    const t = breaks[j + 1] - breaks[j];
    const k = 4 * j;
    jumps[k] += c[0];
    jumps[k + 1] += c[1];
    jumps[k + 2] += c[2];
    jumps[k + 3] += c[3];
    jumps[k + 4] = -(c[0] + t * (c[1] + t * (c[2] + t * c[3])));
    jumps[k + 5] = -(c[1] + t * (2 * c[2] + 3 * t * c[3]));
    jumps[k + 6] = -(c[2] + 3 * t * c[3]);
    jumps[k + 7] = -c[3];
  }
}

/**
 * The exact extremes of a train crossing an influence line. Between events, where an axle meets a
 * break, the effect is one cubic c0 + c1·t + c2·t² + c3·t³ in the distance moved, so its extremes lie
 * on either side of an event or at a turning point. The arithmetic is written out because this loop
 * is where rating spends its time.
 */
export function sweep(line: InfluenceLine, train: AxleTrain, candidates?: Candidate[]): SweepExtremes {
  prepareBreaks(line);
  const { breaks, pieces } = line;
  const { weights, offsets } = train;
  const jump = jumps;
  const due = nextEvent;
  const waiting = nextAxle;
  const axleCount = weights.length;
  const breakCount = breaks.length;
  let position = breaks[0];
  let most = 0;
  let least = 0;
  let mostAt = position - 1;
  let leastAt = position - 1;
  let c0 = 0;
  let c1 = 0;
  let c2 = 0;
  let c3 = 0;
  // Only breaks from `first` to `last` can be met next: the train has cleared those before.
  let first = 0;
  let last = 0;

  for (let event = 1; first < breakCount; event++) {
    let j = first;
    let next = due[first];
    for (let k = first + 1; k <= last; k++) {
      if (due[k] < next) {
        next = due[k];
        j = k;
      }
    }
    const step = next - position;
    const endSlope = c1 + step * (2 * c2 + 3 * step * c3);
    const endCurve = c2 + 3 * step * c3;
    if (c1 * endSlope <= 0 || c2 * endCurve < 0) {
      for (let sense = -1; sense <= 1; sense += 2) {
        const t = turningPoint(c1, c2, c3, sense);
        if (!(t > 0 && t < step)) continue;
        const value = c0 + t * (c1 + t * (c2 + t * c3));
        candidates?.push({ position: position + t, value });
        if (value > most) {
          most = value;
          mostAt = position + t;
        } else if (value < least) {
          least = value;
          leastAt = position + t;
        }
      }
    }

    const before = c0 + step * (c1 + step * (c2 + step * c3));
    const axle = waiting[j]++;
    const weight = weights[axle];
    position = next;
    c0 = before + weight * jump[4 * j];
    c1 = endSlope + weight * jump[4 * j + 1];
    c2 = endCurve + weight * jump[4 * j + 2];
    c3 += weight * jump[4 * j + 3];
    candidates?.push({ position, value: before }, { position, value: c0 });
    if (before > most || c0 > most) {
      most = before > c0 ? before : c0;
      mostAt = position;
    }
    if (before < least || c0 < least) {
      least = before < c0 ? before : c0;
      leastAt = position;
    }

    if (j === last && last + 1 < breakCount) last++;
    if (axle + 1 < axleCount) due[j] = breaks[j] + offsets[axle + 1];
    else first++;

    if (event % EVENTS_BETWEEN_REBUILDS !== 0) continue;
    c0 = c1 = c2 = c3 = 0;
    for (let k = Math.max(first - 1, 0); k <= last && k < pieces.length; k++) {
      const c = pieces[k];
      for (let i = waiting[k + 1]; i < waiting[k]; i++) {
        const t = position - offsets[i] - breaks[k];
        c0 += weights[i] * (c[0] + t * (c[1] + t * (c[2] + t * c[3])));
        c1 += weights[i] * (c[1] + t * (2 * c[2] + 3 * t * c[3]));
        c2 += weights[i] * (c[2] + 3 * t * c[3]);
        c3 += weights[i] * c[3];
      }
    }
  }
  // Comparisons pass over NaN, which would otherwise read as no effect at all.
  if (!Number.isFinite(c0)) throw new RangeError('A load effect could not be calculated.');
  return { most, mostAt, least, leastAt };
}
