import type { Material } from '../bridge';
import type { Statistics } from '../reliability/member-limit-state';
import { Random } from '../reliability/random';
import { lognormal, normal } from '../reliability/random-variable';
import { deviationOf, meanOf } from '../traffic/statistics';

const SAMPLES = 20_000;

/** Gives a quantity from its nominal value, bias and COV: at random, or as it is. Kip and inches. */
type Draw = (nominal: number, bias: number, cov: number, skewed?: boolean) => number;

// The statistics are those of Kwon et al. 2010, Tables 4.10 to 4.13. The three typical sections are ours.

/** Eq. 4.28, times the ratio of strength in place to that of a cylinder. */
function concrete(draw: Draw, ksi: number, inPlace: number): number {
  return draw(ksi, inPlace * (-0.0081 * ksi ** 3 + 0.1509 * ksi ** 2 - 0.9338 * ksi + 3.0649), 0.1);
}

const depth = (draw: Draw, inches: number): number => draw(inches, 1, 0.7 / inches);

/** A foot of a 22 in slab. */
function slabMoment(draw: Draw): number {
  const tension = draw(2, 1, 0.015) * draw(60, 1.145, 0.05, true);
  return tension * (depth(draw, 19) - tension / (1.7 * concrete(draw, 4, 1.03) * 12));
}

/** 24 half-inch strands under an 8 ft deck (LRFD 5.7.3.1.1, with k = 0.28 and β1 = 0.85). */
function prestressedMoment(draw: Draw): number {
  const ultimate = draw(3.672, 1, 0.0125) * draw(270, 1.045, 0.025);
  const strandDepth = depth(draw, 48);
  const neutralAxis =
    ultimate / (0.85 * concrete(draw, 4, 0.95) * 0.85 * 96 + (0.28 * ultimate) / strandDepth);
  return ultimate * (1 - (0.28 * neutralAxis) / strandDepth) * (strandDepth - (0.85 * neutralAxis) / 2);
}

/** The plastic moment of a plate girder with 16 × 1¼ in flanges and a 42 × ⅜ in web. */
function plateGirderMoment(draw: Draw): number {
  const [flange, web, height] = [draw(1.25, 1.04, 0.025), draw(0.375, 1.04, 0.025), draw(42, 0.999, 0.002)];
  const flangeForce = draw(16, 0.999, 0.002) * flange * draw(50, 1.16, 0.063, true);
  return flangeForce * (height + flange) + (draw(50, 1.11, 0.053, true) * web * height ** 2) / 4;
}

const SECTIONS: Record<Material, { moment: (draw: Draw) => number; professional: Statistics }> = {
  'reinforced-concrete': { moment: slabMoment, professional: { bias: 1.02, cov: 0.06 } },
  'prestressed-concrete': { moment: prestressedMoment, professional: { bias: 1.01, cov: 0.06 } },
  steel: { moment: plateGirderMoment, professional: { bias: 1.05, cov: 0.06 } },
};

export interface SimulatedResistance extends Statistics {
  material: Material;
  materialAndFabrication: Statistics;
  professional: Statistics;
}

/** R = Rn·M·F·P in bending (Eqs. 4.26 and 4.27), with M·F by Monte Carlo. */
export function simulateResistance(material: Material, seed: number): SimulatedResistance {
  const { moment, professional } = SECTIONS[material];
  const random = new Random(seed, 3);
  const nominal = moment((value) => value);
  const atRandom: Draw = (value, bias, cov, skewed) =>
    random.sample((skewed ? lognormal : normal)('', value * bias, cov));
  const ratios = Array.from({ length: SAMPLES }, () => moment(atRandom) / nominal);
  const bias = meanOf(ratios);
  const cov = deviationOf(ratios) / bias;
  return {
    material,
    materialAndFabrication: { bias, cov },
    professional,
    bias: bias * professional.bias,
    cov: Math.hypot(cov, professional.cov),
  };
}
