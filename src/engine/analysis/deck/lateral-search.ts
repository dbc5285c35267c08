import { presenceFactor } from '../../capacity/distribution-factors';
import { STANDARD_GAUGE_FT } from '../../vehicle';
import { countUpTo, type Row, worstRows } from './trucks-abreast';
import { TRUCK_GAP_FT } from './wheel-layout';

/** One member's share of a vehicle, for each of some ascending positions of its centerline. */
export interface Track {
  centers: readonly number[];
  shares: readonly number[];
}

export interface LateralWorst {
  /** With the multiple presence factor. */
  factor: number;
  center: number;
  /** The centerlines of any standard trucks beside it. */
  beside: readonly number[];
}

export function worstAlone({ centers, shares }: Track): LateralWorst {
  const share = Math.max(...shares);
  return { factor: presenceFactor(1) * share, center: centers[shares.indexOf(share)], beside: [] };
}

/**
 * The worst of two or more loaded lanes: the vehicle, and standard trucks on either side of it. It is
 * never less than the vehicle alone. A gap may close by up to one `step`, so that stepping is never unsafe.
 */
export function worstAbreast(
  own: Track,
  halfTrack: number,
  traffic: Track,
  lanes: number,
  step: number,
): LateralWorst {
  const clear = (half: number): number => half + TRUCK_GAP_FT + STANDARD_GAUGE_FT / 2 - 0.999 * step;
  // The right side is the left side in a mirror.
  const [left, right] = [1, -1].map((mirror) => {
    const inOrder = <T>(values: readonly T[]): readonly T[] => (mirror > 0 ? values : values.toReversed());
    const centers = inOrder(traffic.centers).map((center) => mirror * center);
    const fitting = (center: number, half = STANDARD_GAUGE_FT / 2): number =>
      countUpTo(centers, center - clear(half));
    const rows = worstRows(centers, inOrder(traffic.shares), lanes - 1, fitting);
    return (center: number): (Row | undefined)[] => {
      const count = fitting(mirror * center, halfTrack);
      return rows.map((row) => row[count]);
    };
  });
  const alone = worstAlone(own);
  let worst = { ...alone, factor: alone.factor / presenceFactor(1) };
  own.centers.forEach((center, i) => {
    const rightRows = right(center);
    left(center).forEach((leftRow, onLeft) => {
      rightRows.forEach((rightRow, onRight) => {
        const loaded = 1 + onLeft + onRight;
        if (!leftRow || !rightRow || loaded < 2 || loaded > lanes) return;
        const factor = presenceFactor(loaded) * (own.shares[i] + leftRow.share + rightRow.share);
        if (factor <= worst.factor) return;
        worst = { factor, center, beside: [...leftRow.centers, ...rightRow.centers.map((y) => -y)] };
      });
    });
  });
  return worst;
}
