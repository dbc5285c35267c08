import type { Position } from '../../formats/tracks/track';
import { FEET_PER_MILE, feetBetween } from './earth';

/** Past this, a straight step is likely to have cut a bend in the road. */
const LONG_STEP_FT = FEET_PER_MILE / 2;

const inMiles = (feet: number): string => `${(feet / FEET_PER_MILE).toFixed(1)} miles`;

/** A track's length, and the ways in which it may have left the road that is driven. */
export function measureTrack(
  lines: readonly Position[][],
  widthFt: number,
): { miles: number; warnings: string[] } {
  let [lengthFt, longestStepFt, widestGapFt] = [0, 0, 0];
  for (const [index, line] of lines.entries()) {
    const before = lines[index - 1]?.at(-1);
    if (before) widestGapFt = Math.max(widestGapFt, feetBetween(before, line[0]));
    for (let i = 1; i < line.length; i++) {
      const stepFt = feetBetween(line[i - 1], line[i]);
      lengthFt += stepFt;
      longestStepFt = Math.max(longestStepFt, stepFt);
    }
  }
  const gap = widestGapFt < FEET_PER_MILE ? `${Math.round(widestGapFt)} ft` : inMiles(widestGapFt);
  const warnings = [
    widestGapFt > widthFt &&
      `The track is in ${lines.length} parts, with gaps of up to ${gap}. The gaps were not searched, and the parts were taken in the order of the file.`,
    longestStepFt > LONG_STEP_FT &&
      `The track's points are up to ${inMiles(longestStepFt)} apart. Where the road bends away from the straight line between them, a bridge is missed.`,
  ];
  return { miles: lengthFt / FEET_PER_MILE, warnings: warnings.filter((text) => text !== false) };
}
