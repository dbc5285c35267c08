import type { Section } from '../../../engine/bridge';

/** The numbers of a section, in the order of the form. */
export const SECTION_NUMBERS = {
  at: 'Position (ft)',
  resistance: 'Resistance Rn',
  phi: 'Resistance factor φ',
  conditionRating: 'Condition (1 to 7)',
  systemFactor: 'System factor φs',
  dc1: 'Dead load DC1',
  dc2: 'Dead load DC2',
  dw: 'Wearing surface DW',
  dfOneLane: 'One-lane DF',
  dfMultiLane: 'Multi-lane DF',
  girderSpacing: 'Girder spacing (ft)',
  effectiveSpan: 'Posting span L (ft)',
} as const satisfies Partial<Record<keyof Section, string>>;

export const SECTION_LABELS = { material: 'Material', ...SECTION_NUMBERS, service: 'Service check' } as const;
