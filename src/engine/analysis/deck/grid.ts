/** `parts` + 1 values, evenly from one bound to the other. */
export function evenly(from: number, to: number, parts: number): number[] {
  return Array.from({ length: parts + 1 }, (_, i) => (i === parts ? to : from + ((to - from) * i) / parts));
}

/** Whole steps from `from`, and then `to` itself. */
export function stepped(from: number, to: number, step: number): number[] {
  const count = Math.ceil((to - from) / step - 1e-9);
  return [...Array.from({ length: Math.max(0, count) }, (_, i) => from + i * step), to];
}

/** The interval of an ascending grid that holds `x`. Beyond the grid, the fraction is outside 0 to 1. */
export function locate(grid: readonly number[], x: number): { index: number; fraction: number } {
  let index = 0;
  for (let end = grid.length - 1; end - index > 1;) {
    const middle = (index + end) >> 1;
    if (grid[middle] <= x) index = middle;
    else end = middle;
  }
  return { index, fraction: (x - grid[index]) / (grid[index + 1] - grid[index]) };
}

/** A load at `x` shared between its neighbors on a grid by the lever rule. */
export function leverShares(grid: readonly number[], x: number): [index: number, share: number][] {
  if (grid.length === 1) return [[0, 1]];
  const { index, fraction } = locate(grid, x);
  return [
    [index, 1 - fraction],
    [index + 1, fraction],
  ];
}

/** target += scale · source */
export function addScaled(target: Float64Array, scale: number, source: Float64Array): Float64Array {
  for (let i = 0; i < target.length; i++) target[i] += scale * source[i];
  return target;
}
