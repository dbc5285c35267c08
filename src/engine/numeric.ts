/** Linear between points whose `xs` ascend, and constant outside them. */
export function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  if (x <= xs[0]) return ys[0];
  for (let i = 1; i < xs.length; i++) {
    if (x < xs[i]) return ys[i - 1] + ((ys[i] - ys[i - 1]) * (x - xs[i - 1])) / (xs[i] - xs[i - 1]);
  }
  return ys[ys.length - 1];
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function dot(one: ArrayLike<number>, other: ArrayLike<number>): number {
  let product = 0;
  for (let i = 0; i < one.length; i++) product += one[i] * other[i];
  return product;
}

/** The first item with the lowest score. A score that is not a number must never be passed over as harmless. */
export function lowestBy<T>(items: readonly T[], score: (item: T) => number): T {
  if (items.length === 0) throw new RangeError('There is nothing to compare.');
  let lowest = items[0];
  let lowestScore = Infinity;
  for (const item of items) {
    const itemScore = score(item);
    if (Number.isNaN(itemScore)) throw new RangeError('A calculation gave no number.');
    if (itemScore < lowestScore) {
      lowest = item;
      lowestScore = itemScore;
    }
  }
  return lowest;
}

export function highestBy<T>(items: readonly T[], score: (item: T) => number): T {
  return lowestBy(items, (item) => -score(item));
}
