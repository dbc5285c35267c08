import type { CompositeSection } from '../../analysis/grillage/composite-section';
import type { LoadScales } from './traffic-model';

/** How far each parameter is moved to the unsafe side: strengths down, loads up (Nowak 2004, Figs. 9 and 10). */
export const CHANGES = [0.1, 0.2, 0.3, 0.4] as const;

interface Parameter {
  key: string;
  name: string;
}

export const STRENGTH_PARAMETERS: readonly (Parameter & {
  scale(section: CompositeSection, by: number): CompositeSection;
})[] = [
  {
    key: 'fy',
    name: 'Yield stress',
    scale: (section, by) => ({ ...section, yieldKsi: by * section.yieldKsi }),
  },
  {
    key: 'Z',
    name: 'Plastic section modulus',
    scale: (section, by) => ({
      ...section,
      plates: section.plates.map((plate) => ({ ...plate, width: by * plate.width })),
    }),
  },
  {
    key: 'fc',
    name: 'Concrete strength',
    scale: (section, by) => ({ ...section, concreteKsi: by * section.concreteKsi }),
  },
  {
    key: 'b',
    name: 'Effective slab width',
    scale: (section, by) => ({ ...section, deck: { ...section.deck, width: by * section.deck.width } }),
  },
  {
    key: 'h',
    name: 'Slab depth',
    scale: ({ deck, plates, ...materials }, by) => ({
      ...materials,
      deck: { ...deck, depth: by * deck.depth },
      plates: plates.map((plate) => ({ ...plate, top: plate.top - (1 - by) * deck.depth })),
    }),
  },
];

export const LOAD_PARAMETERS: readonly (Parameter & { load: keyof LoadScales })[] = [
  { key: 'D', name: 'Dead load', load: 'dead' },
  { key: 'L', name: 'Live load', load: 'live' },
  { key: 'I', name: 'Dynamic load', load: 'dynamic' },
];
