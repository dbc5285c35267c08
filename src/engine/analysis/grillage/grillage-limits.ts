import type { InputProblem } from '../../input-error';
import type { GirderCrossSection } from '../cross-section';

export const GRILLAGE_LIMITS = { skewDegrees: 30, spans: 12, girders: 20, leastSpanOverSpacing: 2 } as const;

/** Why the grillage cannot stand for a unit; nothing if it can. */
export function checkGrillageLimits(spans: readonly number[], section: GirderCrossSection): InputProblem[] {
  const most = (field: string, value: number, limit: number, what: string): InputProblem[] =>
    value > limit
      ? [{ field, message: `The grillage is for up to ${limit} ${what}, and this bridge has ${value}.` }]
      : [];
  const { leastSpanOverSpacing } = GRILLAGE_LIMITS;
  const isStubby = Math.min(...spans) < leastSpanOverSpacing * section.girderSpacing;
  const stubby = `The grillage needs spans of at least ${leastSpanOverSpacing} times the girder spacing.`;
  return [
    ...most('skewDegrees', section.skewDegrees, GRILLAGE_LIMITS.skewDegrees, 'degrees of skew'),
    ...most('spans', spans.length, GRILLAGE_LIMITS.spans, 'continuous spans'),
    ...most('girderCount', section.girderCount, GRILLAGE_LIMITS.girders, 'girders'),
    ...(isStubby ? [{ field: 'girderSpacing', message: stubby }] : []),
  ];
}
