import type { GirderCrossSection } from '../analysis/cross-section';
import { bareGirder, concreteModulusKsi } from '../analysis/grillage/stiffness';

/** Section moduli in in³, at the girder's own top and bottom. */
export interface Moduli {
  top: number;
  bottom: number;
}

/** The girder with `deckWidthIn` of deck transformed into its material. With no width, the girder alone. */
export function sectionModuli(section: GirderCrossSection, deckWidthIn: number): Moduli {
  const { modulus, area, inertia, depth } = bareGirder(section.girder);
  const { deckThicknessIn: thickness, haunchIn = 0 } = section;
  const deckArea = (deckWidthIn * thickness * concreteModulusKsi(section.deckConcreteKsi)) / modulus;
  const apart = depth + haunchIn + thickness / 2;
  const belowTop = depth - (deckArea * apart) / (area + deckArea);
  const total =
    inertia + (deckArea * thickness ** 2) / 12 + (area * deckArea * apart ** 2) / (area + deckArea);
  return { top: total / belowTop, bottom: total / (section.girder.depthIn - belowTop) };
}
