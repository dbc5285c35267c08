import type { Beam, Effect } from '../bridge';
import { highestBy } from '../numeric';
import { type AdverseExtent, adverseExtent } from './adverse-extent';
import { type AxleTrain, coupled, type PlacedAxle, placeAxles, trainLength } from './axle-train';
import {
  adversePart,
  type InfluenceLine,
  lineArea,
  momentLine,
  type Sense,
  shearLines,
} from './influence-line';
import type { LiveLoad, LoadPattern, VariableGap } from './live-load';
import { type Candidate, sweep } from './sweep';

/** An influence line with the sign that is adverse. */
export class Influence {
  private adverseLine?: InfluenceLine;
  private adverseSize?: AdverseExtent;

  constructor(
    readonly line: InfluenceLine,
    readonly sense: Sense,
    /** Hogging under a uniform load on every span: between a pier's points of contraflexure. */
    readonly overPier = false,
  ) {}

  get adverse(): InfluenceLine {
    return (this.adverseLine ??= adversePart(this.line, this.sense));
  }

  get extent(): AdverseExtent {
    return (this.adverseSize ??= adverseExtent(this.line, this.sense));
  }
}

/** Everything that can govern an effect at a section. Shear takes either sign, on either side of a pier. */
export function influencesAt(beam: Beam, effect: Effect, at: number): Influence[] {
  if (effect === 'shear') {
    return shearLines(beam, at).flatMap((line) => [new Influence(line, 1), new Influence(line, -1)]);
  }
  const line = momentLine(beam, at);
  return [
    effect === 'positive-moment' ? new Influence(line, 1) : new Influence(line, -1, lineArea(line) < 0),
  ];
}

interface Placement {
  axleEffect: number;
  train: AxleTrain;
  position: number;
}

/** A load at its worst position. The effects are static magnitudes, for one lane. */
export interface LoadEffect extends Placement {
  laneEffect: number;
  influence: Influence;
}

/** With the gap inside its bounds, each group stands at a local extreme of its own. */
function placeWithFreeGap(line: InfluenceLine, sense: Sense, gap: VariableGap, toBeat: Placement): Placement {
  const fronts: Candidate[] = [];
  const rears: Candidate[] = [];
  sweep(line, gap.front, fronts);
  const rearExtremes = sweep(line, gap.rear, rears);
  const bestRear = sense > 0 ? rearExtremes.most : -rearExtremes.least;
  let best = toBeat;
  for (const front of fronts) {
    if (sense * front.value + bestRear <= best.axleEffect) continue;
    for (const rear of rears) {
      const between = front.position - trainLength(gap.front) - rear.position;
      const axleEffect = sense * (front.value + rear.value);
      if (between > gap.least && between < gap.most && axleEffect > best.axleEffect) {
        best = { axleEffect, train: coupled(gap.front, gap.rear, between), position: front.position };
      }
    }
  }
  return best;
}

/** What rounding leaves of an effect that is exactly zero. */
const ROUNDING = 1e-8;

function patternEffect(influence: Influence, pattern: LoadPattern): LoadEffect {
  const { sense } = influence;
  const line = pattern.dropsRelievingAxles ? influence.adverse : influence.line;
  let best: Placement = { axleEffect: 0, train: pattern.trains[0], position: -1 };
  for (const train of pattern.trains) {
    const { most, mostAt, least, leastAt } = sweep(line, train);
    const axleEffect = sense > 0 ? most : -least;
    if (axleEffect > best.axleEffect + ROUNDING)
      best = { axleEffect, train, position: sense > 0 ? mostAt : leastAt };
  }
  for (const gap of pattern.variableGaps) best = placeWithFreeGap(line, sense, gap, best);
  const laneEffect = pattern.lane === 0 ? 0 : pattern.lane * influence.extent.area;
  return { axleEffect: best.axleEffect, train: best.train, position: best.position, laneEffect, influence };
}

/** No less than the pattern's effect, and far quicker to find: every axle at the line's peak. */
export function patternBound(influence: Influence, { trains: [train], lane }: LoadPattern): LoadEffect {
  const { peak, area } = influence.extent;
  let gross = 0;
  for (let i = 0; i < train.weights.length; i++) gross += train.weights[i];
  return { axleEffect: gross * peak, train, position: NaN, laneEffect: lane * area, influence };
}

/** One effect for each influence and pattern. Which of them governs depends on the impact factor. */
export function loadEffects(
  influences: readonly Influence[],
  load: LiveLoad,
  effectOf = patternEffect,
): LoadEffect[] {
  const effects: LoadEffect[] = [];
  for (const influence of influences) {
    for (const pattern of load.patterns) {
      if (influence.overPier || !pattern.onlyOverPiers) effects.push(effectOf(influence, pattern));
    }
  }
  return effects;
}

/** Impact applies to axles only. */
export function totalEffect({ axleEffect, laneEffect }: LoadEffect, impactFactor = 1): number {
  return impactFactor * axleEffect + laneEffect;
}

export function governingEffect(effects: readonly LoadEffect[], impactFactor = 1): LoadEffect {
  return effects.length === 1
    ? effects[0]
    : highestBy(effects, (effect) => totalEffect(effect, impactFactor));
}

export function axlesOf({ train, position }: LoadEffect): PlacedAxle[] {
  return placeAxles(train, position);
}

/** The magnitude of a load's worst effect at a section. */
export function effectAt(beam: Beam, effect: Effect, at: number, load: LiveLoad, impactFactor = 1): number {
  const effects = loadEffects(influencesAt(beam, effect, at), load);
  return totalEffect(governingEffect(effects, impactFactor), impactFactor);
}
