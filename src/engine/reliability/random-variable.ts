import { logNormalCdf, logNormalPdf } from './normal';

export interface RandomVariable {
  name: string;
  kind: 'normal' | 'lognormal' | 'gumbel' | 'exponential';
  mean: number;
  deviation: number;
  /** The distribution's own parameters; for a lognormal, those of its logarithm. */
  location: number;
  scale: number;
}

export const EULER_GAMMA = 0.5772156649015329;

export function normal(name: string, mean: number, cov: number): RandomVariable {
  const deviation = Math.abs(mean) * cov;
  return { name, kind: 'normal', mean, deviation, location: mean, scale: deviation };
}

export function lognormal(name: string, mean: number, cov: number): RandomVariable {
  const variance = Math.log1p(cov * cov);
  const location = Math.log(mean) - variance / 2;
  return { name, kind: 'lognormal', mean, deviation: mean * cov, location, scale: Math.sqrt(variance) };
}

/** Extreme value type I, for maxima. */
export function gumbel(name: string, mean: number, cov: number): RandomVariable {
  const scale = (mean * cov * Math.sqrt(6)) / Math.PI;
  return { name, kind: 'gumbel', mean, deviation: mean * cov, location: mean - EULER_GAMMA * scale, scale };
}

/** `least` plus an exponential excess. */
export function shiftedExponential(name: string, least: number, meanExcess: number): RandomVariable {
  return {
    name,
    kind: 'exponential',
    mean: least + meanExcess,
    deviation: meanExcess,
    location: least,
    scale: meanExcess,
  };
}

/** ln(−ln Φ(u)). Far up the tail −ln Φ(u) is Φ(−u), which keeps it finite. */
function logMinusLogCdf(u: number): number {
  return u > 8 ? logNormalCdf(-u) : Math.log(-logNormalCdf(u));
}

/** The value with the same cumulative probability as the standard normal `u`. */
export function fromStandardNormal({ kind, location, scale }: RandomVariable, u: number): number {
  switch (kind) {
    case 'normal':
      return location + scale * u;
    case 'lognormal':
      return Math.exp(location + scale * u);
    case 'gumbel':
      return location - scale * logMinusLogCdf(u);
    case 'exponential':
      return location - scale * logNormalCdf(-u);
  }
}

/** dx/du, which is φ(u) over the density at `x`. */
export function transformSlope({ kind, location, scale }: RandomVariable, u: number, x: number): number {
  if (scale === 0) return 0;
  switch (kind) {
    case 'normal':
      return scale;
    case 'lognormal':
      return scale * x;
    case 'gumbel': {
      const reduced = (x - location) / scale;
      return scale * Math.exp(logNormalPdf(u) + reduced + Math.exp(-reduced));
    }
    case 'exponential':
      return scale * Math.exp(logNormalPdf(u) + (x - location) / scale);
  }
}
