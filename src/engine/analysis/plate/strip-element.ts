import { BandMatrix } from '../band-matrix';
import type { Patch } from '../deck/wheel-layout';

const POISSON_RATIO = 0.2;

/** Four-point Gauss rule on 0 to 1, exact for a product of two cubics. */
const GAUSS = [
  [0.0694318442029737, 0.1739274225687269],
  [0.3300094782075719, 0.3260725774312731],
  [0.6699905217924281, 0.3260725774312731],
  [0.9305681557970263, 0.1739274225687269],
] as const;

// Across a strip of width h the deflection is a Hermite cubic in t = y/h, set by w and w′ at each side.
const shapes = (t: number, h: number): number[] => [
  1 - t * t * (3 - 2 * t),
  h * t * (1 - t) ** 2,
  t * t * (3 - 2 * t),
  h * t * t * (t - 1),
];
const slopes = (t: number, h: number): number[] => [
  (6 * t * (t - 1)) / h,
  (1 - t) * (1 - 3 * t),
  (6 * t * (1 - t)) / h,
  t * (3 * t - 2),
];
const curvatures = (t: number, h: number): number[] => [
  (12 * t - 6) / h ** 2,
  (6 * t - 4) / h,
  (6 - 12 * t) / h ** 2,
  (6 * t - 2) / h,
];

/**
 * The stiffness of equal strips against w = Y(y)·sin(kx), for unit flexural rigidity, from the energy
 * ∫ Y″² + k⁴Y² − 2νk²·Y·Y″ + 2(1 − ν)k²·Y′² dy (Cheung's finite strip).
 */
export function stripStiffness(strips: number, h: number, k: number): BandMatrix {
  const matrix = new BandMatrix(2 * (strips + 1), 3);
  const points = GAUSS.map(([t, weight]) => ({
    weight,
    n: shapes(t, h),
    slope: slopes(t, h),
    bend: curvatures(t, h),
  }));
  for (let i = 0; i < 4; i++) {
    for (let j = 0; j <= i; j++) {
      let entry = 0;
      for (const { weight, n, slope, bend } of points) {
        const coupling = POISSON_RATIO * (n[i] * bend[j] + bend[i] * n[j]);
        const twisting = 2 * (1 - POISSON_RATIO) * slope[i] * slope[j];
        entry += weight * h * (bend[i] * bend[j] + k ** 4 * n[i] * n[j] + k * k * (twisting - coupling));
      }
      for (let strip = 0; strip < strips; strip++) matrix.add(2 * strip + i, 2 * strip + j, entry);
    }
  }
  return matrix;
}

/** The nodal loads that do the same work as the patches. */
export function stripLoads(strips: number, h: number, patches: readonly Patch[]): Float64Array {
  const loads = new Float64Array(2 * (strips + 1));
  for (const { center, width, share } of patches) {
    const [left, right] = [(center - width / 2) / h, (center + width / 2) / h];
    for (let strip = Math.max(0, Math.floor(left)); strip < Math.min(strips, right); strip++) {
      const from = Math.max(left - strip, 0);
      const length = Math.min(right - strip, 1) - from;
      for (const [t, weight] of GAUSS) {
        const force = (share * weight * length * h) / width;
        shapes(from + t * length, h).forEach((shape, i) => (loads[2 * strip + i] += force * shape));
      }
    }
  }
  return loads;
}

/** Mx = k²Y − νY″ at each nodal line. Y″ is the mean of the two strips, and νk²Y at a free edge. */
export function nodalMoments(u: Float64Array, h: number, k: number): Float64Array {
  const moments = new Float64Array(u.length / 2);
  for (let node = 0, i = 0; node < moments.length; node++, i += 2) {
    const atEdge = node === 0 || node === moments.length - 1;
    const curvature = atEdge
      ? POISSON_RATIO * k * k * u[i]
      : (3 * (u[i - 2] - 2 * u[i] + u[i + 2])) / (h * h) + (u[i - 1] - u[i + 3]) / h;
    moments[node] = k * k * u[i] - POISSON_RATIO * curvature;
  }
  return moments;
}
