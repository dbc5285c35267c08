import type { Beam } from '../bridge';

/** A position this close to a support is at it: sums of decimal spans do not add up exactly. */
export const SUPPORT_TOLERANCE_FT = 0.005;

export function supportPositions(beam: Beam): number[] {
  const supports = [0];
  for (const span of beam.spans) supports.push(supports[supports.length - 1] + span);
  return supports;
}

export function beamLength(beam: Beam): number {
  return supportPositions(beam)[beam.spans.length];
}

/** A point inside one span, or at one of its ends. */
export interface BeamPoint {
  span: number;
  /** From that span's left support. */
  offset: number;
}

/** The point at `at`. A pier is two points: the end of one span and the start of the next. */
export function pointsAt(beam: Beam, at: number): BeamPoint[] {
  const { spans } = beam;
  let start = 0;
  for (let span = 0; span < spans.length; span++) {
    const offset = at - start;
    if (Math.abs(offset - spans[span]) <= SUPPORT_TOLERANCE_FT) {
      const end = { span, offset: spans[span] };
      return span + 1 < spans.length ? [end, { span: span + 1, offset: 0 }] : [end];
    }
    if (Math.abs(offset) <= SUPPORT_TOLERANCE_FT) return [{ span, offset: 0 }];
    if (offset > 0 && offset < spans[span]) return [{ span, offset }];
    start += spans[span];
  }
  throw new RangeError(`${at} ft is off the beam.`);
}

/** The span that holds a position, or both neighbors of a pier. */
export function spansAt(beam: Beam, at: number): number[] {
  return pointsAt(beam, at).map(({ span }) => beam.spans[span]);
}
