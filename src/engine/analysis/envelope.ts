import type { Beam, Effect } from '../bridge';
import { highestBy } from '../numeric';
import { supportPositions } from './beam';
import type { LiveLoad } from './live-load';
import { effectAt } from './section-effects';

/** Negative moment is zero or less, and shear is a magnitude. */
export interface EnvelopePoint {
  at: number;
  positiveMoment: number;
  negativeMoment: number;
  shear: number;
}

/** Points along the beam for plotting. */
export function envelope(beam: Beam, load: LiveLoad, impactFactor = 1, perSpan = 20): EnvelopePoint[] {
  const supports = supportPositions(beam);
  const stations = beam.spans.flatMap((span, i) =>
    Array.from({ length: perSpan }, (_, step) => supports[i] + (span * step) / perSpan),
  );
  return [...stations, supports[beam.spans.length]].map((at) => ({
    at,
    positiveMoment: effectAt(beam, 'positive-moment', at, load, impactFactor),
    negativeMoment: 0 - effectAt(beam, 'negative-moment', at, load, impactFactor),
    shear: effectAt(beam, 'shear', at, load, impactFactor),
  }));
}

interface Station {
  at: number;
  value: number;
}

const FIRST_DIVISIONS = 32;
const SUBDIVISIONS = 4;
const FINEST_STEP_FT = 1e-5;
/** Equal effects, as on a symmetric beam, are reported at the first place. */
const TIE = 1e-10;

/** The heaviest axles that fit on a span, as an even load per foot. */
function loadPerFoot(load: LiveLoad, span: number, impactFactor: number): number {
  let heaviest = 0;
  for (const { trains, lane } of load.patterns) {
    const { weights, offsets } = trains[0];
    for (const start of offsets) {
      const onSpan = weights.reduce(
        (kip, w, i) => (offsets[i] >= start && offsets[i] <= start + span ? kip + w : kip),
        0,
      );
      heaviest = Math.max(heaviest, (impactFactor * onSpan) / span + lane);
    }
  }
  return heaviest;
}

/**
 * The envelope has a crest for each axle, so one local search could stop on the wrong one. Every
 * interval that might hide the highest crest is divided again instead. The envelope curves down by
 * about 2·w at most, for w the load per foot, so it rises w·h²/4 over a chord h; w·h² is allowed.
 */
function highestInSpan(
  momentAt: (at: number) => number,
  start: number,
  span: number,
  perFoot: number,
  toBeat: number,
): Station {
  const station = (at: number): Station => ({ at, value: momentAt(at) });
  let intervals = [[station(start), station(start + span)]];
  let best = highestBy(intervals[0], ({ value }) => value);
  for (let step = span, parts = FIRST_DIVISIONS; step > FINEST_STEP_FT; parts = SUBDIVISIONS) {
    step /= parts;
    const finer: Station[][] = [];
    for (const [from, to] of intervals) {
      let previous = from;
      for (let part = 1; part <= parts; part++) {
        const next = part === parts ? to : station(from.at + part * step);
        if (next.value > best.value) best = next;
        finer.push([previous, next]);
        previous = next;
      }
    }
    const floor = Math.max(best.value, toBeat) - perFoot * step * step;
    intervals = finer.filter(
      ([from, to]) => Math.max(from.value, to.value) >= floor && from.value + to.value > 0,
    );
  }
  return best;
}

/** Where along the beam an effect is greatest. */
export function worstSection(beam: Beam, effect: Effect, load: LiveLoad, impactFactor = 1): number {
  const supports = supportPositions(beam);
  const valueAt = (at: number): number => effectAt(beam, effect, at, load, impactFactor);
  let toBeat = 0;
  const crestOf = (span: number, i: number): Station => {
    const crest = highestInSpan(valueAt, supports[i], span, loadPerFoot(load, span, impactFactor), toBeat);
    toBeat = Math.max(toBeat, crest.value);
    return crest;
  };
  // Under downward loads shear falls steadily along a span, so it and hogging moment peak at supports.
  const stations =
    effect === 'positive-moment'
      ? beam.spans.map(crestOf)
      : supports.map((at) => ({ at, value: valueAt(at) }));
  return stations.reduce((best, next) => (next.value > best.value * (1 + TIE) ? next : best)).at;
}

/** The magnitude of a load's worst effect anywhere on the beam. */
export function maximumEffect(beam: Beam, effect: Effect, load: LiveLoad, impactFactor = 1): number {
  return effectAt(beam, effect, worstSection(beam, effect, load, impactFactor), load, impactFactor);
}
