import type { Bridge, Section } from '../../engine/bridge';
import { ALL_COLUMNS } from './bridge-rows';

export const TEMPLATE_COLUMNS = ALL_COLUMNS.filter((key) => key !== 'unitKey' && key !== 'details');

const STEEL = { material: 'steel', phi: 1, conditionRating: 5, systemFactor: 1, girderSpacing: 8 } as const;

function section(
  effect: Section['effect'],
  at: number,
  resistance: number,
  dc1: number,
  dc2: number,
  dw: number,
): Section {
  return { ...STEEL, effect, at, resistance, dc1, dc2, dw };
}

const SAMPLE = {
  lanes: 2,
  adtt: 1000,
  status: 'open',
  note: 'A sample from the template, not a real bridge.',
} as const;

/** Made-up bridges that show how a simple span and a continuous unit are written. */
export const TEMPLATE_BRIDGES: readonly Bridge[] = [
  {
    ...SAMPLE,
    id: 'SAMPLE-1',
    name: 'A simple span',
    notGoverning: [],
    units: [
      {
        spans: [100],
        sections: [
          section('positive-moment', 50, 5500, 386, 1150, 270),
          section('shear', 0, 450, 15, 46, 11),
        ],
      },
    ],
  },
  {
    ...SAMPLE,
    id: 'SAMPLE-2',
    name: 'Two continuous spans',
    notGoverning: ['shear'],
    units: [
      {
        spans: [80, 80],
        sections: [
          section('positive-moment', 32, 3400, 90, 410, 95),
          section('negative-moment', 80, 3800, 160, 735, 170),
          section('positive-moment', 128, 3400, 90, 410, 95),
        ],
      },
    ],
  },
];
