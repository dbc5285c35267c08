import type { WimRecord } from './wim-record';

/**
 * The greatest midspan moment and end shear of one truck on several simple spans. Their influence
 * lines are straight, so the extremes have an axle at midspan or at a support. That is many times
 * quicker than the general sweep, which it is tested against.
 */
export class SimpleSpanEffects {
  /** Moment then shear, for each span in turn. */
  readonly values: Float64Array;
  private readonly offsets: Float64Array;
  /** Σw and Σw·x over the axles before each index. */
  private readonly kipBefore: Float64Array;
  private readonly momentBefore: Float64Array;

  constructor(
    private readonly spans: readonly number[],
    mostAxles: number,
  ) {
    this.values = new Float64Array(2 * spans.length);
    this.offsets = new Float64Array(mostAxles);
    this.kipBefore = new Float64Array(mostAxles + 1);
    this.momentBefore = new Float64Array(mostAxles + 1);
  }

  calculate({ axles, weights, spacings }: WimRecord): void {
    const { offsets, kipBefore, momentBefore, spans, values } = this;
    for (let i = 0, x = 0; i < axles; i++) {
      offsets[i] = x += spacings[i];
      kipBefore[i + 1] = kipBefore[i] + weights[i];
      momentBefore[i + 1] = momentBefore[i] + weights[i] * x;
    }
    for (let s = 0; s < spans.length; s++) {
      values[2 * s] = this.midspanMoment(axles, spans[s] / 2);
      values[2 * s + 1] = this.endShear(axles, spans[s]);
    }
  }

  /** With axle i at midspan, each axle on the span adds w·(L/2 − distance)/2. */
  private midspanMoment(axles: number, half: number): number {
    const { offsets, kipBefore, momentBefore } = this;
    let most = 0;
    for (let i = 0, first = 0, end = 0; i < axles; i++) {
      const x = offsets[i];
      while (offsets[first] < x - half) first++;
      while (end < axles && offsets[end] <= x + half) end++;
      const ahead = (half - x) * (kipBefore[i] - kipBefore[first]) + momentBefore[i] - momentBefore[first];
      const behind = (half + x) * (kipBefore[end] - kipBefore[i]) - momentBefore[end] + momentBefore[i];
      most = Math.max(most, ahead + behind);
    }
    return most / 2;
  }

  /** With axle i at either support, each axle on the span adds w·(L − distance)/L. */
  private endShear(axles: number, span: number): number {
    const { offsets, kipBefore, momentBefore } = this;
    let most = 0;
    for (let i = 0, first = 0, end = 0; i < axles; i++) {
      const x = offsets[i];
      while (offsets[first] < x - span) first++;
      while (end < axles && offsets[end] <= x + span) end++;
      const ahead =
        (span - x) * (kipBefore[i + 1] - kipBefore[first]) + momentBefore[i + 1] - momentBefore[first];
      const behind = (span + x) * (kipBefore[end] - kipBefore[i]) - momentBefore[end] + momentBefore[i];
      most = Math.max(most, ahead, behind);
    }
    return most / span;
  }
}
