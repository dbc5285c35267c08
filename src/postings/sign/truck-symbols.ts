// Silhouettes as SVG paths, in inches on the sign. They face left and stand on the line `ground`.

function box(x: number, top: number, width: number, height: number): string {
  return `M${x} ${top}h${width}v${height}h${-width}Z`;
}

function wheel(x: number, ground: number): string {
  return `M${x - 0.85} ${ground - 0.85}a0.85 0.85 0 1 1 1.7 0a0.85 0.85 0 1 1 -1.7 0Z`;
}

/** The window is drawn the other way round, which leaves it open. */
function cab(x: number, ground: number): string {
  return `M${x} ${ground - 1.1}v-2l1.2 -0.3l0.7 -1.6h1.7v3.9Z M${x + 1.75} ${ground - 3.4}h1.35v-1.1h-0.9Z`;
}

function truck(x: number, ground: number, length: number, axles: readonly number[]): string {
  return [
    cab(x, ground),
    box(x + 3, ground - 1.7, length - 3, 0.6),
    box(x + 4.1, ground - 6, length - 4.1, 4),
    ...axles.map((axle) => wheel(x + axle, ground)),
  ].join(' ');
}

export function singleUnitTruck(x: number, ground: number): string {
  return truck(x, ground, 10.6, [1.6, 8.6]);
}

export function semiTrailerTruck(x: number, ground: number): string {
  return truck(x, ground, 16.4, [1.6, 5.1, 6.95, 13.05, 14.9]);
}
