import { supportPositions } from '../analysis/beam';
import { lineArea, momentLine, shearLines } from '../analysis/influence-line';
import type { Beam, Effect } from '../bridge';
import type { Member, Station } from './member';

/** Tenth points, and twentieths where a truck's greatest moment can lie. */
const SAGGING_POINTS = [0.1, 0.2, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.8, 0.9];

export interface RatedStation extends Station {
  effect: Effect;
  at: number;
  /** L of the distribution formulas: over a pier, the mean of its spans. */
  formulaSpan: number;
  /** What 1 kip/ft adds to the effect: on the whole beam, and on this span alone before it is made continuous. */
  underUniform: number;
  underUniformIfSimple: number;
}

function stationOf(beam: Beam, index: number, effect: Effect, offset: number): RatedStation {
  const span = beam.spans[index];
  const at = Number((supportPositions(beam)[index] + offset).toFixed(6));
  const place = {
    effect,
    at,
    span,
    fromSupport: Math.min(offset, Number((span - offset).toFixed(6))),
    formulaSpan: span,
  };
  if (effect === 'shear') {
    const underUniform = Math.max(...shearLines(beam, at).map((line) => Math.abs(lineArea(line))));
    return { ...place, underUniform, underUniformIfSimple: Math.abs(span / 2 - offset) };
  }
  const moment = lineArea(momentLine(beam, at));
  if (effect === 'positive-moment')
    return { ...place, underUniform: moment, underUniformIfSimple: (offset * (span - offset)) / 2 };
  return {
    ...place,
    formulaSpan: (span + beam.spans[index + 1]) / 2,
    underUniform: -moment,
    underUniformIfSimple: 0,
  };
}

/** The sections to rate, in order along the beam. */
export function stationsOf(beam: Beam, member: Member): RatedStation[] {
  return beam.spans
    .flatMap((span, index) => {
      const station = (effect: Effect) => (offset: number) => stationOf(beam, index, effect, offset);
      const distances = member.shearDistances(span);
      // Shear at a pier takes its worse side, so the span before has rated it.
      const fromStart = distances.filter((distance) => index === 0 || distance > 0);
      return [
        ...SAGGING_POINTS.map((point) => point * span).map(station('positive-moment')),
        ...[...fromStart, ...distances.map((distance) => span - distance)].map(station('shear')),
        ...(index < beam.spans.length - 1 ? [span] : []).map(station('negative-moment')),
      ];
    })
    .sort((one, other) => one.at - other.at);
}
