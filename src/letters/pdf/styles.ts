import type { Face } from './fonts';

export interface TextStyle {
  face: Face;
  size: number;
  color: string;
}

export type Align = 'left' | 'center' | 'right';

/** US Letter, in points from the top left corner. */
export const PAGE = { left: 54, width: 504, top: 54, bottom: 730, footer: 746 } as const;

export const COLORS = {
  ink: '#1b1b1b',
  muted: '#565c65',
  brand: '#162e51',
  rule: '#c9cdd2',
  shade: '#f1f3f6',
} as const;

/** Color only repeats what the words say, so a photocopy loses nothing. */
export const TONES = {
  good: { strong: '#216e1f', faint: '#ecf3ec' },
  caution: { strong: '#8a5a00', faint: '#faf3d1' },
  bad: { strong: '#b50909', faint: '#f9e9e6' },
  neutral: { strong: COLORS.brand, faint: COLORS.shade },
} as const;
export type Tone = keyof typeof TONES;

export const STYLES = {
  agency: { face: 'serif', size: 15, color: COLORS.brand },
  title: { face: 'serif', size: 14, color: COLORS.ink },
  heading: { face: 'bold', size: 11, color: COLORS.brand },
  body: { face: 'regular', size: 9.5, color: COLORS.ink },
  strong: { face: 'bold', size: 9.5, color: COLORS.ink },
  label: { face: 'regular', size: 9.5, color: COLORS.muted },
  cell: { face: 'regular', size: 8.5, color: COLORS.ink },
  columnHeading: { face: 'bold', size: 8, color: COLORS.brand },
  note: { face: 'regular', size: 8, color: COLORS.muted },
} as const satisfies Record<string, TextStyle>;

export function lineHeight({ size }: TextStyle): number {
  return size * 1.36;
}
