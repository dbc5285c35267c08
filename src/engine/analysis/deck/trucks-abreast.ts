import { locate } from './grid';

/** Trucks side by side: their centerlines, and the sum of their shares in one member. */
export interface Row {
  share: number;
  centers: readonly number[];
}

const EMPTY: Row = { share: 0, centers: [] };

/**
 * The worst rows of trucks that keep to one side of a line, by dynamic programming. `centers` run from
 * the curb on that side, and `fitting(y)` counts those that leave room for a truck centered at y.
 * Entry [n][i] is the worst row of n trucks among the first i centers, if there is room for one.
 */
export function worstRows(
  centers: readonly number[],
  shares: readonly number[],
  mostTrucks: number,
  fitting: (center: number) => number,
): (Row | undefined)[][] {
  const rows: (Row | undefined)[][] = [Array<Row>(centers.length + 1).fill(EMPTY)];
  for (let trucks = 1; trucks <= mostTrucks; trucks++) {
    const worst: (Row | undefined)[] = [undefined];
    centers.forEach((center, i) => {
      const others = rows[trucks - 1][fitting(center)];
      const isWorse = others && others.share + shares[i] > (worst[i]?.share ?? -Infinity);
      worst.push(
        isWorse ? { share: others.share + shares[i], centers: [...others.centers, center] } : worst[i],
      );
    });
    if (!worst[centers.length]) break;
    rows.push(worst);
  }
  return rows;
}

/** How many of some ascending values are at most `limit`. */
export function countUpTo(values: readonly number[], limit: number): number {
  if (!(values[0] <= limit)) return 0;
  return values[values.length - 1] <= limit ? values.length : locate(values, limit).index + 1;
}
