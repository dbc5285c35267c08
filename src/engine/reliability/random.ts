import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { JumpableRandomGenerator } from 'pure-rand/types/JumpableRandomGenerator';
import { fromStandardNormal, type RandomVariable } from './random-variable';

/** Seeded random numbers. The streams of one seed do not overlap, so work can be split among them. */
export class Random {
  private readonly generator: JumpableRandomGenerator;
  private spareNormal = NaN;

  constructor(seed: number, stream = 0) {
    this.generator = xoroshiro128plus(seed);
    // The first jump also stirs a small seed through the whole state.
    for (let jumps = 0; jumps <= stream; jumps++) this.generator.jump();
  }

  /** From 0, and under 1. */
  uniform(): number {
    return uniformFloat64(this.generator);
  }

  /** Box–Muller, which makes two at a time. */
  normal(): number {
    const spare = this.spareNormal;
    if (!Number.isNaN(spare)) {
      this.spareNormal = NaN;
      return spare;
    }
    const radius = Math.sqrt(-2 * Math.log(1 - this.uniform()));
    const angle = 2 * Math.PI * this.uniform();
    this.spareNormal = radius * Math.sin(angle);
    return radius * Math.cos(angle);
  }

  sample(variable: RandomVariable): number {
    return fromStandardNormal(variable, this.normal());
  }
}
