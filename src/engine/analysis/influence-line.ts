import type { Beam } from '../bridge';
import { type BeamPoint, pointsAt, supportPositions } from './beam';
import { type Cubic, cubicAt, integrateCubic, shiftCubic, signChanges, ZERO_CUBIC } from './cubic';

/** The effect of a unit load against its position: a cubic from each break to the next, and 0 off the beam. */
export interface InfluenceLine {
  breaks: readonly number[];
  /** Each measured from its own break. */
  pieces: readonly Cubic[];
}

/** 1 for the greatest effect, −1 for the least. */
export type Sense = 1 | -1;

/**
 * By the three-moment equation, support moments are M = F⁻¹·r for load terms r. An effect is
 * left·M[span] + right·M[span + 1] beyond its simple-span part, and F is symmetric, so one solve
 * gives the weight of every load term. F is tridiagonal: Thomas's algorithm.
 */
function loadTermWeights(
  flexibilities: readonly number[],
  span: number,
  left: number,
  right: number,
): number[] {
  const spanCount = flexibilities.length;
  const weights = [0];
  const upper = [0];
  for (let pier = 1; pier < spanCount; pier++) {
    const before = flexibilities[pier - 1];
    const pivot = 2 * (before + flexibilities[pier]) - before * upper[pier - 1];
    const wanted = pier === span ? left : pier === span + 1 ? right : 0;
    upper.push(flexibilities[pier] / pivot);
    weights.push((wanted - before * weights[pier - 1]) / pivot);
  }
  weights.push(0);
  for (let pier = spanCount - 1; pier > 0; pier--) weights[pier] -= upper[pier] * weights[pier + 1];
  return weights;
}

/** An effect at a point as support moments plus the straight lines of a simple span. */
interface EffectShape {
  left: number;
  right: number;
  /** Slope for a load before the point; ordinate and slope for a load past it. */
  slopeBefore: number;
  ordinateAfter: number;
  slopeAfter: number;
}

function buildLine(beam: Beam, point: BeamPoint, shape: EffectShape): InfluenceLine {
  const { spans, stiffness } = beam;
  const supports = supportPositions(beam);
  const flexibilities = stiffness ? spans.map((length, i) => length / stiffness[i]) : spans;
  const weights = loadTermWeights(flexibilities, point.span, shape.left, shape.right);
  const breaks: number[] = [];
  const pieces: Cubic[] = [];
  for (let span = 0; span < spans.length; span++) {
    // A load at a gives r = −a(L − a)(2L − a)/(L·EI) at the left support, and −a(L² − a²)/(L·EI) at the right.
    const length = spans[span];
    const left = (weights[span] * flexibilities[span]) / length;
    const right = (weights[span + 1] * flexibilities[span]) / length;
    const c: Cubic = [0, -length * (2 * left + right), 3 * left, (right - left) / length];
    const holdsPoint = span === point.span;
    if (!holdsPoint || point.offset > 0) {
      breaks.push(supports[span]);
      pieces.push(holdsPoint ? [0, c[1] + shape.slopeBefore, c[2], c[3]] : c);
    }
    if (holdsPoint && point.offset < length) {
      const after = shiftCubic(c, point.offset);
      breaks.push(supports[span] + point.offset);
      pieces.push([after[0] + shape.ordinateAfter, after[1] + shape.slopeAfter, after[2], after[3]]);
    }
  }
  breaks.push(supports[spans.length]);
  return { breaks, pieces };
}

/** Sagging is positive. */
export function momentLine(beam: Beam, at: number): InfluenceLine {
  const [point] = pointsAt(beam, at);
  const ratio = point.offset / beam.spans[point.span];
  return buildLine(beam, point, {
    left: 1 - ratio,
    right: ratio,
    slopeBefore: 1 - ratio,
    ordinateAfter: point.offset * (1 - ratio),
    slopeAfter: -ratio,
  });
}

/** One line, or at a pier one for each side. */
export function shearLines(beam: Beam, at: number): InfluenceLine[] {
  return pointsAt(beam, at).map((point) => {
    const perFoot = 1 / beam.spans[point.span];
    return buildLine(beam, point, {
      left: -perFoot,
      right: perFoot,
      slopeBefore: -perFoot,
      ordinateAfter: 1 - point.offset * perFoot,
      slopeAfter: -perFoot,
    });
  });
}

/** At a jump in a shear line, the value just past it. */
export function ordinateAt({ breaks, pieces }: InfluenceLine, x: number): number {
  if (x < breaks[0] || x > breaks[pieces.length]) return 0;
  let piece = 0;
  while (piece < pieces.length - 1 && x >= breaks[piece + 1]) piece++;
  return cubicAt(pieces[piece], x - breaks[piece]);
}

/** The effect of a unit load per foot over the whole beam. */
export function lineArea({ breaks, pieces }: InfluenceLine): number {
  return pieces.reduce((area, piece, i) => area + integrateCubic(piece, breaks[i + 1] - breaks[i]), 0);
}

/** The line where it has the sign of `sense`, and 0 where a load would relieve. */
export function adversePart(line: InfluenceLine, sense: Sense): InfluenceLine {
  const breaks: number[] = [];
  const pieces: Cubic[] = [];
  line.pieces.forEach((piece, i) => {
    const length = line.breaks[i + 1] - line.breaks[i];
    const ends = signChanges(piece, length);
    ends.push(length);
    let start = 0;
    for (const end of ends) {
      const part = start === 0 ? piece : shiftCubic(piece, start);
      breaks.push(line.breaks[i] + start);
      pieces.push(sense * integrateCubic(part, end - start) > 0 ? part : ZERO_CUBIC);
      start = end;
    }
  });
  breaks.push(line.breaks[line.pieces.length]);
  return { breaks, pieces };
}

/** Points along a line for plotting, with both sides of any jump. */
export function sampleLine({ breaks, pieces }: InfluenceLine, perPiece = 24): { x: number; y: number }[] {
  return pieces.flatMap((piece, i) =>
    Array.from({ length: perPiece + 1 }, (_, step) => {
      const t = ((breaks[i + 1] - breaks[i]) * step) / perPiece;
      return { x: breaks[i] + t, y: cubicAt(piece, t) };
    }),
  );
}
