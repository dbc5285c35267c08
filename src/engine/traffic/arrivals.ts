import { FT_PER_SECOND_PER_MPH, type WimRecord } from './wim-record';

export interface ArrivalCounts {
  timed: number;
  /** Timestamps with a fraction of a second. */
  fine: number;
  outOfOrder: number;
  sideBySide: number;
}

/** Trucks in adjacent lanes within 60 ft, head to head, count as side by side (C-06-13 section 2.4). */
const SIDE_BY_SIDE_FT = 60;
const USUAL_SPEED_MPH = 60;
/** A scale writes a long truck after a short one that arrived just behind it. */
const ORDER_SLACK_SECONDS = 5;
export const MOST_LANES = 99;

/** Counts side-by-side trucks in records that come in order of time. */
export class ArrivalCounter {
  readonly counts: ArrivalCounts = { timed: 0, fine: 0, outOfOrder: 0, sideBySide: 0 };
  private readonly lastInLane = new Float64Array(MOST_LANES + 3).fill(-Infinity);
  private last = -Infinity;

  add({ seconds, lane, speedMph }: WimRecord): void {
    const { counts, lastInLane } = this;
    counts.timed++;
    if (seconds !== Math.floor(seconds)) counts.fine++;
    if (seconds < this.last - ORDER_SLACK_SECONDS) counts.outOfOrder++;
    const window = SIDE_BY_SIDE_FT / (FT_PER_SECOND_PER_MPH * (speedMph > 0 ? speedMph : USUAL_SPEED_MPH));
    if (
      Math.abs(seconds - lastInLane[lane]) <= window ||
      Math.abs(seconds - lastInLane[lane + 2]) <= window
    ) {
      counts.sideBySide++;
    }
    this.last = lastInLane[lane + 1] = seconds;
  }
}
