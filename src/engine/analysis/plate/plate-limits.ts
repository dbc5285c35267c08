import type { InputProblem } from '../../input-error';
import type { SlabCrossSection } from '../cross-section';

export const PLATE_LIMITS = {
  skewDegrees: 20,
  leastSpanFt: 8,
  spanFt: 100,
  /** Thin-plate theory leaves out shear deformation, which a stockier slab has too much of. */
  leastSpanOverThickness: 8,
} as const;

/** Why the plate model cannot stand for a slab; nothing if it can. */
export function checkPlateLimits(spans: readonly number[], slab: SlabCrossSection): InputProblem[] {
  const { skewDegrees, leastSpanFt, spanFt, leastSpanOverThickness } = PLATE_LIMITS;
  const [span] = spans;
  const problems: InputProblem[] = [];
  if (spans.length !== 1) {
    const message = `The plate model is for simple spans, and this slab is continuous over ${spans.length} spans.`;
    problems.push({ field: 'spans', message });
  } else if (!(span >= leastSpanFt && span <= spanFt)) {
    const message = `The plate model is for spans of ${leastSpanFt} to ${spanFt} ft, and this one is ${span} ft.`;
    problems.push({ field: 'spans', message });
  } else if (12 * span < leastSpanOverThickness * slab.thicknessIn) {
    const message = `The plate model needs a span of at least ${leastSpanOverThickness} times the thickness.`;
    problems.push({ field: 'thicknessIn', message });
  }
  if (slab.skewDegrees > skewDegrees) {
    const message = `The plate model is for skews up to ${skewDegrees} degrees, and this one is ${slab.skewDegrees}.`;
    problems.push({ field: 'skewDegrees', message });
  }
  return problems;
}
