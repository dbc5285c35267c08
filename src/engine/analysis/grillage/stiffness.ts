import type { Girder, GirderCrossSection, SteelGirder } from '../cross-section';

export const STEEL_MODULUS_KSI = 29_000;
const CONCRETE_MODULUS_OVER_SHEAR = 2.4;
export const IN2_PER_FT2 = 144;

/** A rectangle of a cross-section, in inches, with `top` measured down from the top of the deck. */
export interface Rectangle {
  top: number;
  depth: number;
  width: number;
}

/** Kip-ft²: for one girder with its deck, and for a foot of the deck. */
export interface GrillageStiffness {
  girderBending: number;
  deckBending: number;
  /** The plate's resistance to twist, with the girders' own spread over their spacing. */
  twisting: number;
}

/** AASHTO LRFD C5.4.2.4, normal weight. */
export function concreteModulusKsi(strengthKsi: number): number {
  return 1820 * Math.sqrt(strengthKsi);
}

/** The deck that acts with each girder: its spacing, or less if the overhang is narrow. */
export function effectiveWidthIn({ girderCount, girderSpacing, overhang }: GirderCrossSection): number {
  return 12 * Math.min(girderSpacing, ((girderCount - 1) * girderSpacing + 2 * overhang) / girderCount);
}

export function steelPlates(girder: SteelGirder, top: number): Rectangle[] {
  const { depthIn, topFlangeThicknessIn: upper, bottomFlangeThicknessIn: lower } = girder;
  return [
    { top, depth: upper, width: girder.topFlangeWidthIn },
    { top: top + upper, depth: depthIn - upper - lower, width: girder.webThicknessIn },
    { top: top + depthIn - lower, depth: lower, width: girder.bottomFlangeWidthIn },
  ];
}

interface BareGirder {
  modulus: number;
  area: number;
  inertia: number;
  /** Of the centroid, from the girder's top. */
  depth: number;
  /** GJ, kip-in². */
  torsion: number;
}

export function bareGirder(girder: Girder): BareGirder {
  if (girder.kind === 'concrete') {
    const { areaIn2: area, inertiaIn4: inertia, depthIn } = girder;
    const modulus = concreteModulusKsi(girder.concreteKsi);
    // J = A⁴/(40·Ip) (LRFD C4.6.2.2.1), halved because Ip is estimated and the girder may be cracked.
    const constant = area ** 4 / (80 * (inertia + area ** 3 / (12 * depthIn ** 2)));
    const torsion = (constant * modulus) / CONCRETE_MODULUS_OVER_SHEAR;
    return { modulus, area, inertia, depth: depthIn - girder.centroidIn, torsion };
  }
  const plates = steelPlates(girder, 0);
  const total = (term: (middle: number, depth: number) => number): number =>
    plates.reduce((all, { top, depth, width }) => all + width * depth * term(top + depth / 2, depth), 0);
  const area = total(() => 1);
  const depth = total((middle) => middle) / area;
  const inertia = total((middle, thickness) => thickness ** 2 / 12 + (middle - depth) ** 2);
  return { modulus: STEEL_MODULUS_KSI, area, inertia, depth, torsion: 0 };
}

/** Between the centroids of the girder and the deck, in inches. */
function eccentricity(section: GirderCrossSection): number {
  return section.deckThicknessIn / 2 + (section.haunchIn ?? 0) + bareGirder(section.girder).depth;
}

/** Kg / (12·L·ts³) of the LRFD distribution formulas. */
export function stiffnessRatio(section: GirderCrossSection, span: number): number {
  const { modulus, area, inertia } = bareGirder(section.girder);
  const kg =
    (modulus / concreteModulusKsi(section.deckConcreteKsi)) * (inertia + area * eccentricity(section) ** 2);
  return kg / (12 * span * section.deckThicknessIn ** 3);
}

/** Uncracked composite sections. A deck strip twists with G·t³/6 each way (Hambly). */
export function grillageStiffness(section: GirderCrossSection): GrillageStiffness {
  const { modulus, area, inertia, torsion } = bareGirder(section.girder);
  const { deckThicknessIn: thickness, girderSpacing } = section;
  const deckModulus = concreteModulusKsi(section.deckConcreteKsi);
  const perInch = (deckModulus * thickness ** 3) / 12;
  const width = effectiveWidthIn(section);
  const axial = 1 / (1 / (modulus * area) + 1 / (deckModulus * width * thickness));
  const deckTwisting = (12 * 4 * perInch) / CONCRETE_MODULUS_OVER_SHEAR;
  return {
    girderBending: (modulus * inertia + perInch * width + axial * eccentricity(section) ** 2) / IN2_PER_FT2,
    deckBending: (12 * perInch) / IN2_PER_FT2,
    twisting: (deckTwisting + torsion / girderSpacing) / IN2_PER_FT2,
  };
}
