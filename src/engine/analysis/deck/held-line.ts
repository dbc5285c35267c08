import { checkNumber } from '../../input-checks';
import { InputError, refuseIfAny } from '../../input-error';
import type { Vehicle } from '../../vehicle';
import { type CrossSection, deckWidth } from '../cross-section';
import { stepped } from './grid';
import { lateralPlay } from './wheel-layout';

/** No driver holds a line exactly, so the worst position this near to it is taken. */
export const WANDER_FT = 1;

/** The positions that a vehicle's centerline may take: anywhere, or near a line `offset` right of the bridge's. */
export function allowedCenters(
  section: CrossSection,
  vehicle: Vehicle,
  step: number,
  offset?: number,
): number[] {
  const middle = deckWidth(section) / 2;
  const play = lateralPlay(section, vehicle);
  if (offset === undefined) return stepped(middle - play, middle + play, step);
  refuseIfAny(checkNumber('line', offset, "The line's distance from the centerline", 0, 100, 'ft'));
  if (offset > play + 1e-9) {
    const most = Math.floor(play * 10 + 1e-6) / 10;
    const message = `That line puts the wheels too near the curb. It can be at most ${most} ft from the centerline.`;
    throw new InputError({ field: 'line', message });
  }
  return stepped(
    middle + Math.max(offset - WANDER_FT, -play),
    middle + Math.min(offset + WANDER_FT, play),
    step,
  );
}

/** The permit's condition, in a driver's words. */
export function describeLine(offset: number): string {
  const line =
    offset === 0
      ? 'the middle of the roadway'
      : `a line ${offset} ft to the right of the middle of the roadway`;
  return `Keep the center of the vehicle within ${WANDER_FT} ft of ${line}, measured between the curbs.`;
}
