import type { Effect } from '../bridge';
import { INCHES_PER_FT } from '../units';
import { corroded, girderSectionOf, steelGirderOf } from './cross-section-of';
import type { SteelDrawing } from './drawing';
import { sectionModuli } from './elastic-section';
import { factored, type Member, type StagedDeadLoads } from './member';
import { bareMoment, compositeMoment, upsideDown, webShear } from './steel-resistance';

/** Creep triples the modular ratio under lasting load (LRFD 6.10.1.1.1b). */
const LONG_TERM = 3;

export function steelMember(asBuilt: SteelDrawing, deckWidthIn: number): Member {
  const drawing = corroded(asBuilt);
  const { composite, yieldKsi, skewDegrees } = drawing;
  const [section, girder] = [girderSectionOf(drawing), steelGirderOf(drawing)];
  const [bare, longTerm, shortTerm] = [0, deckWidthIn / LONG_TERM, deckWidthIn].map((width) =>
    sectionModuli(section, width),
  );
  const actsWithDeck = (effect: Effect): boolean => composite && effect === 'positive-moment';

  /** The further moment that brings either flange to a stress, after the dead loads have acted in their stages. */
  function momentLeft(effect: Effect, stress: number, early: number, late: number): number {
    const [lasting, passing] = actsWithDeck(effect) ? [longTerm, shortTerm] : [bare, bare];
    const flanges = (['top', 'bottom'] as const).filter((flange) => passing[flange] > 0);
    return Math.min(
      ...flanges.map(
        (flange) =>
          (stress / INCHES_PER_FT - early / bare[flange] - late / lasting[flange]) * passing[flange],
      ),
    );
  }

  /** LRFD D6.2.2. */
  function yieldMoment(deadLoads: StagedDeadLoads): number {
    const [early, late] = factored(deadLoads);
    return early + late + momentLeft('positive-moment', yieldKsi, early, late);
  }

  const moduli: Record<string, typeof bare> = composite
    ? { 'steel alone': bare, 'long term': longTerm, 'short term': shortTerm }
    : { 'steel alone': bare };
  return {
    material: 'steel',
    shearDistances: () => [0],
    quantities: Object.entries(moduli).map(([name, { bottom }]) => ({
      label: `Bottom section modulus, ${name}`,
      value: bottom,
      unit: 'in³',
    })),
    resistance(effect, _station, deadLoads) {
      if (effect === 'shear') return webShear(girder, drawing.stiffenerSpacing);
      if (effect === 'negative-moment')
        return bareMoment(upsideDown(girder), drawing.bottomUnbracedLength, skewDegrees);
      if (!composite) return bareMoment(girder, drawing.topUnbracedLength, skewDegrees);
      const continuous = drawing.continuous && drawing.spans.length > 1;
      return compositeMoment(
        section,
        girder,
        deckWidthIn,
        continuous ? 1.3 * yieldMoment(deadLoads) : Infinity,
      );
    },
    service(effect, _station, { beforeDeckHardens, laterComponents, wearingSurface }) {
      // LRFD 6.10.4.2.2.
      const limit = (composite ? 0.95 : 0.8) * yieldKsi;
      return {
        limitState: 'service-ii',
        liveLoadCapacity: momentLeft(effect, limit, beforeDeckHardens, laterComponents + wearingSurface),
      };
    },
  };
}
