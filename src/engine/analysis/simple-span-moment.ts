import type { AxleTrain } from './axle-train';
import type { LiveLoad } from './live-load';

/**
 * Barré's theorem. With a run of axles on the span and one of them at x, the moment there is a·x − b·x² − c.
 * A run that is not the true one only understates it, so the greatest over all runs is exact.
 */
function greatestMoment(
  { weights, offsets }: AxleTrain,
  span: number,
  impactFactor: number,
  lane: number,
): number {
  let greatest = 0;
  for (let first = 0; first < weights.length; first++) {
    let [total, firstMoment] = [0, 0];
    for (let last = first; last < weights.length && offsets[last] - offsets[first] <= span; last++) {
      total += impactFactor * weights[last];
      firstMoment += impactFactor * weights[last] * offsets[last];
      const b = total / span + lane / 2;
      for (let under = first, before = 0, c = 0; under <= last; under++) {
        if (under > first) c += before * (offsets[under] - offsets[under - 1]);
        const a = b * span - (firstMoment - total * offsets[under]) / span;
        const x = Math.min(span, Math.max(0, a / (2 * b)));
        greatest = Math.max(greatest, x * (a - b * x) - c);
        before += impactFactor * weights[under];
      }
    }
  }
  return greatest;
}

/** `maximumEffect` for moment on one simple span, in closed form: screening needs it for thousands of spans. */
export function simpleSpanMoment(span: number, load: LiveLoad, impactFactor = 1): number {
  const patterns = load.patterns.filter(({ onlyOverPiers }) => !onlyOverPiers);
  return Math.max(
    ...patterns.flatMap(({ trains, lane }) =>
      trains.map((train) => greatestMoment(train, span, impactFactor, lane)),
    ),
  );
}
