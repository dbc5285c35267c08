import { supportPositions } from '../../engine/analysis/beam';
import { envelope, type EnvelopePoint } from '../../engine/analysis/envelope';
import { ordinateAt, sampleLine } from '../../engine/analysis/influence-line';
import type { LiveLoad } from '../../engine/analysis/live-load';
import { governingEffect, influencesAt, loadEffects } from '../../engine/analysis/section-effects';
import type { Unit } from '../../engine/bridge';
import type { PlacedAxle, RatingWorking } from '../../engine/rating/results';

const MOST_STATIONS = 160;
/** On a jump in a shear line, an axle counts on the side where it does more harm. */
const BESIDE_FT = 1e-7;

/** What the plots of one rating factor show. Effects are static, for one lane. */
export interface Diagrams {
  supports: number[];
  influenceLine: { x: number; y: number }[];
  axles: (PlacedAxle & { ordinate: number })[];
  envelope: EnvelopePoint[];
}

export function diagramsOf(unit: Unit, working: RatingWorking, load: LiveLoad): Diagrams {
  const effects = loadEffects(influencesAt(unit, working.effect, working.at), load);
  const { line, sense } = governingEffect(effects, working.impactFactor).influence;
  const ordinate = (x: number): number =>
    sense * Math.max(sense * ordinateAt(line, x - BESIDE_FT), sense * ordinateAt(line, x + BESIDE_FT));
  const perSpan = Math.min(40, 2 * Math.ceil(MOST_STATIONS / unit.spans.length / 2));
  return {
    supports: supportPositions(unit),
    influenceLine: sampleLine(line),
    axles: working.axles.map((axle) => ({ ...axle, ordinate: ordinate(axle.at) })),
    envelope: envelope(unit, load, 1, perSpan),
  };
}
