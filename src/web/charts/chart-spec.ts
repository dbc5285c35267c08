export type Point = readonly [x: number, y: number];

export interface Axis {
  /** With its unit, such as "Span (ft)". */
  label: string;
  /** The data's range, rounded out, unless given. Give the larger value first to turn the axis over. */
  domain?: readonly [number, number];
  includeZero?: boolean;
  log?: boolean;
  /** Places and words to use in place of round numbers. */
  ticks?: readonly { value: number; label: string }[];
}

export interface Series {
  name: string;
  /** An area is filled to zero. A bar is centered on its x. */
  kind: 'line' | 'line-points' | 'points' | 'area' | 'bars';
  points: readonly Point[];
  dashed?: boolean;
  /** 0 to 5; its place in the list by default. */
  color?: number;
  /** In x units; the least distance between bars by default. */
  barWidth?: number;
}

/** A labeled line across the plot, such as a target β. */
export interface Guide {
  axis: 'x' | 'y';
  value: number;
  label?: string;
}

export interface ChartSpec {
  title: string;
  /** What the chart shows, for someone who cannot see it. */
  description: string;
  x: Axis;
  y: Axis;
  series: readonly Series[];
  guides?: readonly Guide[];
  /** In units of which the chart is 560 wide. */
  height?: number;
}
