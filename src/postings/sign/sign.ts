import type { Signs } from '../../bridges/bridge-types';
import { semiTrailerTruck, singleUnitTruck } from './truck-symbols';

/** MUTCD designations. */
export const WEIGHT_SIGNS = ['R12-5', 'R12-1'] as const;
export type WeightSign = (typeof WEIGHT_SIGNS)[number];
export type SignType = WeightSign | 'R11-2';

export interface Legend {
  text: string;
  /** Of the middle of the text, and of its baseline. */
  x: number;
  y: number;
  size: number;
}

/** Black on white, in inches from the top left corner. The order and the page draw the same shapes. */
export interface SignDrawing {
  type: SignType;
  width: number;
  height: number;
  description: string;
  legends: Legend[];
  symbols: string[];
}

function oneWeight(tons: number): SignDrawing {
  const legends = [
    { text: 'WEIGHT', x: 12, y: 6.6, size: 4.9 },
    { text: 'LIMIT', x: 12, y: 12.4, size: 4.9 },
    { text: String(tons), x: 12, y: 20.4, size: 7.6 },
    { text: 'TONS', x: 12, y: 26.8, size: 4.9 },
  ];
  return {
    type: 'R12-1',
    width: 24,
    height: 30,
    description: `Weight limit ${tons} tons`,
    legends,
    symbols: [],
  };
}

function byTruck(singleUnit: number, semiTrailer: number): SignDrawing {
  return {
    type: 'R12-5',
    width: 30,
    height: 36,
    description: `Weight limit: single-unit truck ${singleUnit} tons, semi-trailer ${semiTrailer} tons`,
    legends: [
      { text: 'WEIGHT', x: 15, y: 7, size: 5.4 },
      { text: 'LIMIT', x: 15, y: 13, size: 5.4 },
      { text: `${singleUnit}T`, x: 23.9, y: 21.6, size: 4.4 },
      { text: `${semiTrailer}T`, x: 23.9, y: 30.6, size: 4.4 },
    ],
    symbols: [singleUnitTruck(2.4, 23), semiTrailerTruck(2.4, 32)],
  };
}

const CLOSED: SignDrawing = {
  type: 'R11-2',
  width: 48,
  height: 30,
  description: 'Road closed',
  legends: [
    { text: 'ROAD', x: 24, y: 13, size: 10 },
    { text: 'CLOSED', x: 24, y: 24.6, size: 10 },
  ],
  symbols: [],
};

/** An open bridge has no sign, and neither has one whose weights are unknown. */
export function signDrawing(
  { status, singleUnitTons, semiTrailerTons }: Signs,
  type?: SignType | null,
): SignDrawing | null {
  if (status === 'closed') return CLOSED;
  if (singleUnitTons === null || semiTrailerTons === null) return null;
  return type === 'R12-1'
    ? oneWeight(Math.min(singleUnitTons, semiTrailerTons))
    : byTruck(singleUnitTons, semiTrailerTons);
}
