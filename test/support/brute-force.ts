import { Matrix, solve } from 'ml-matrix';
import type { Beam } from '../../src/engine/bridge';

/**
 * A beam solved another way than the engine's: piers are redundant forces on one long simple beam, with
 * deflections by virtual work. Returns the moment and the shear just right of `at` for a unit load at x.
 */
export function unitLoadEffects({ spans, stiffness }: Beam, at: number) {
  const supports = spans.reduce((xs, span) => [...xs, xs.at(-1)! + span], [0]);
  const length = supports.at(-1)!;
  const piers = supports.slice(1, -1);
  const moment = (load: number, x: number) => (Math.min(load, x) * (length - Math.max(load, x))) / length;
  const shear = (load: number) => (load > at ? 1 : 0) - load / length;
  const deflection = (load: number, pier: number) => {
    const knots = [...supports, load].sort((a, b) => a - b);
    return knots.slice(1).reduce((total, end, i) => {
      const [start, middle] = [knots[i], (knots[i] + end) / 2];
      const product = (x: number) => moment(load, x) * moment(pier, x);
      const rigidity = stiffness?.[Math.max(0, supports.findIndex((x) => x >= middle) - 1)] ?? 1;
      return total + ((end - start) * (product(start) + 4 * product(middle) + product(end))) / (6 * rigidity);
    }, 0);
  };
  const flexibility = piers.map((one) => piers.map((other) => deflection(one, other)));
  const inverse =
    piers.length > 0 ? solve(new Matrix(flexibility), Matrix.eye(piers.length)).to2DArray() : [];
  return (x: number) => {
    if (x < 0 || x > length) return { moment: 0, shear: 0 };
    const sags = piers.map((pier) => deflection(x, pier));
    const reactions = inverse.map((row) => row.reduce((total, value, i) => total + value * sags[i], 0));
    return {
      moment: reactions.reduce((total, r, i) => total - r * moment(piers[i], at), moment(x, at)),
      shear: reactions.reduce((total, r, i) => total - r * shear(piers[i]), shear(x)),
    };
  };
}

/** Ordinates every `step` ft from the first support. */
export function sampled(beam: Beam, at: number, effect: 'moment' | 'shear', step: number): number[] {
  const effects = unitLoadEffects(beam, at);
  const count = Math.round(beam.spans.reduce((a, b) => a + b) / step);
  return Array.from({ length: count + 1 }, (_, i) => effects(i * step)[effect]);
}

/** The greatest and least sums as axles, whose spacings are whole steps, cross both ways. */
export function stepAcross(ordinates: number[], weights: number[], spacingSteps: number[]) {
  const offsets = spacingSteps.reduce((xs, spacing) => [...xs, xs.at(-1)! + spacing], [0]);
  const reach = offsets.at(-1)!;
  let [most, least] = [0, 0];
  for (const direction of [1, -1]) {
    for (let lead = -reach; lead < ordinates.length + reach; lead++) {
      let total = 0;
      for (let i = 0; i < weights.length; i++)
        total += weights[i] * (ordinates[lead + direction * offsets[i]] ?? 0);
      most = Math.max(most, total);
      least = Math.min(least, total);
    }
  }
  return { most, least };
}
