import type { Rectangle } from '../analysis/grillage/stiffness';
import { sum } from '../numeric';
import { INCHES_PER_FT } from '../units';

/** A rectangle with its strength in each sense, in ksi. */
export interface Plate extends Rectangle {
  tension: number;
  compression: number;
}

const BISECTIONS = 60;

export function depthAbove({ top, depth }: Rectangle, axis: number): number {
  return Math.min(depth, Math.max(0, axis - top));
}

/** Mp in kip-ft with the top in compression, and the neutral axis's depth in inches (LRFD D6.1). */
export function plasticMoment(plates: readonly Plate[]): { moment: number; axis: number } {
  const forces = (axis: number): { force: number; at: number }[] =>
    plates.flatMap((plate) => {
      const above = depthAbove(plate, axis);
      return [
        { force: -plate.compression * plate.width * above, at: plate.top + above / 2 },
        {
          force: plate.tension * plate.width * (plate.depth - above),
          at: plate.top + (above + plate.depth) / 2,
        },
      ];
    });
  let [high, low] = [0, Math.max(...plates.map(({ top, depth }) => top + depth))];
  for (let step = 0; step < BISECTIONS; step++) {
    const axis = (high + low) / 2;
    if (sum(forces(axis).map(({ force }) => force)) > 0) high = axis;
    else low = axis;
  }
  return { moment: sum(forces(low).map(({ force, at }) => force * (at - low))) / INCHES_PER_FT, axis: low };
}
