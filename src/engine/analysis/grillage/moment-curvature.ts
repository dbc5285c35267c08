import { locate } from '../deck/grid';

const { abs, sign } = Math;

/** Past its last point a curve keeps this share of its first slope, so that a mechanism has one solution. */
const RESIDUAL_STIFFNESS = 1e-6;

/** A piecewise linear moment-curvature curve from the origin, the same in either sense. Kip-ft and 1/ft. */
export class MomentCurvature {
  private readonly slopes: number[];

  constructor(
    readonly curvatures: readonly number[],
    readonly moments: readonly number[],
  ) {
    this.slopes = curvatures.slice(1).map((to, i) => (moments[i + 1] - moments[i]) / (to - curvatures[i]));
    this.slopes.push(RESIDUAL_STIFFNESS * this.slopes[0]);
  }

  get ultimate(): number {
    return this.moments[this.moments.length - 1];
  }

  /** The same stiffness, with every stress multiplied by `strength`. */
  scaled(strength: number): MomentCurvature {
    const scale = (value: number): number => strength * value;
    return new MomentCurvature(this.curvatures.map(scale), this.moments.map(scale));
  }

  momentAt(curvature: number): number {
    const size = abs(curvature);
    const piece = this.pieceAt(size);
    return sign(curvature) * (this.moments[piece] + this.slopes[piece] * (size - this.curvatures[piece]));
  }

  slopeAt(curvature: number): number {
    return this.slopes[this.pieceAt(abs(curvature))];
  }

  private pieceAt(size: number): number {
    const last = this.curvatures.length - 1;
    if (size <= this.curvatures[1]) return 0;
    return size >= this.curvatures[last] ? last : locate(this.curvatures, size).index;
  }
}
