import type { GirderCrossSection } from '../cross-section';
import { MomentCurvature } from './moment-curvature';
import { grillageStiffness, STEEL_MODULUS_KSI } from './stiffness';

const USUAL_DECK_STEEL_IN2_PER_FT = 0.4;
const BAR_YIELD_KSI = 60;
/** The bars' depth over the deck's thickness, and the cracked section's tension zone over the bars' depth. */
const BAR_DEPTH = 0.75;
const TENSION_ZONE = 0.7;

export interface DeckCurves {
  /** A foot of deck across the bridge: uncracked, cracked up to the yield of one layer of bars, then plastic. */
  bending: MomentCurvature;
  /** The two twisting moments together: elastic until the deck cracks, and no more after that. */
  twisting: MomentCurvature;
}

export function deckCurves(section: GirderCrossSection): DeckCurves {
  const { deckThicknessIn: thickness, deckConcreteKsi: strength } = section;
  const depth = BAR_DEPTH * thickness;
  const force = (section.deckSteelIn2PerFt ?? USUAL_DECK_STEEL_IN2_PER_FT) * BAR_YIELD_KSI;
  const block = Math.min(force / (0.85 * strength * 12), depth / 2);
  const plastic = 0.85 * strength * block * (depth - block / 2);
  // The modulus of rupture is 0.24·√f′c (AASHTO LRFD 5.4.2.6).
  const cracking = Math.min((0.24 * Math.sqrt(strength) * thickness ** 2) / 6, plastic / 2);
  const { deckBending, twisting } = grillageStiffness(section);
  const yielding = Math.max(
    (12 * BAR_YIELD_KSI) / STEEL_MODULUS_KSI / (TENSION_ZONE * depth),
    plastic / deckBending,
  );
  return {
    bending: new MomentCurvature([0, cracking / deckBending, yielding], [0, cracking, plastic]),
    twisting: new MomentCurvature([0, (2 * cracking) / twisting], [0, 2 * cracking]),
  };
}
