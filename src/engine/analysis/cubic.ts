/** c0 + c1·t + c2·t² + c3·t³ */
export type Cubic = readonly [c0: number, c1: number, c2: number, c3: number];

export const ZERO_CUBIC: Cubic = [0, 0, 0, 0];

export function cubicAt(c: Cubic, t: number): number {
  return c[0] + t * (c[1] + t * (c[2] + t * c[3]));
}

/** The same curve with its origin moved to `t`. */
export function shiftCubic(c: Cubic, t: number): Cubic {
  return [cubicAt(c, t), c[1] + t * (2 * c[2] + 3 * t * c[3]), c[2] + 3 * t * c[3], c[3]];
}

export function integrateCubic(c: Cubic, length: number): number {
  return length * (c[0] + length * (c[1] / 2 + length * (c[2] / 3 + (length * c[3]) / 4)));
}

/**
 * Where c1 + 2·c2·t + 3·c3·t² is zero and the cubic has a crest (`sense` 1) or a trough (−1); NaN or
 * infinite if it has none. Each form avoids subtracting nearly equal numbers.
 */
export function turningPoint(c1: number, c2: number, c3: number, sense: number): number {
  const root = sense * Math.sqrt(c2 * c2 - 3 * c1 * c3);
  return sense * c2 <= 0 ? c1 / (root - c2) : -(c2 + root) / (3 * c3);
}

/** 0, the turning points inside the interval, and `length`: the cubic is monotonic between them. */
function monotonicKnots(c: Cubic, length: number): number[] {
  const crest = turningPoint(c[1], c[2], c[3], 1);
  const trough = turningPoint(c[1], c[2], c[3], -1);
  const first = trough < crest ? trough : crest;
  const second = trough < crest ? crest : trough;
  const knots = [0];
  if (first > 0 && first < length) knots.push(first);
  if (second > 0 && second < length) knots.push(second);
  knots.push(length);
  return knots;
}

/** Ordinates this small are the rounding left at a support. */
export const NEGLIGIBLE = 1e-11;
const BISECTIONS = 48;

/** Where the cubic changes sign between 0 and `length`, in order. */
export function signChanges(c: Cubic, length: number): number[] {
  const knots = monotonicKnots(c, length);
  const roots: number[] = [];
  for (let i = 1; i < knots.length; i++) {
    let low = knots[i - 1];
    let high = knots[i];
    const start = cubicAt(c, low);
    const end = cubicAt(c, high);
    if (start * end > 0 || Math.abs(start) < NEGLIGIBLE || Math.abs(end) < NEGLIGIBLE) continue;
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (low + high) / 2;
      if (cubicAt(c, middle) * start > 0) low = middle;
      else high = middle;
    }
    roots.push((low + high) / 2);
  }
  return roots;
}
