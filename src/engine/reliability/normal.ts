import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';

const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

export function normalPdf(u: number): number {
  return Math.exp(logNormalPdf(u));
}

export function logNormalPdf(u: number): number {
  return -0.5 * u * u - LOG_ROOT_TWO_PI;
}

/** Φ(u), accurate in the far lower tail. For the upper tail take Φ(−u). */
export function normalCdf(u: number): number {
  return 0.5 * erfc(-u / Math.SQRT2);
}

/** ln Φ(u). Φ underflows below −38, so the far tail takes its asymptotic series. */
export function logNormalCdf(u: number): number {
  if (u > 0) return Math.log1p(-normalCdf(-u));
  if (u > -30) return Math.log(normalCdf(u));
  const inverseSquare = 1 / (u * u);
  return logNormalPdf(u) - Math.log(-u) + Math.log1p(inverseSquare * (3 * inverseSquare - 1));
}

export function normalQuantile(probability: number): number {
  return -Math.SQRT2 * erfcinv(2 * probability);
}
