import type { Interval } from '../../engine/traffic/statistics';
import { decimal, trimmed } from '../../formats/display';
import type { ChartSpec } from '../../web/charts/chart-spec';

export interface ReportTable {
  caption: string;
  /** A `#` in front marks a column of numbers. */
  headings: string[];
  rows: string[][];
}

/** Results put into words once, for the terminal, the page and the PDF alike. */
export interface ReportSection {
  title: string;
  text?: string;
  facts?: [label: string, value: string][];
  charts?: ChartSpec[];
  tables?: ReportTable[];
}

export const count = (value: number | null): string => decimal(value, 0);
export const spanText = (...spans: number[]): string => spans.map((span) => trimmed(span, 2)).join('+');

/** Such as `2.38 (2.31–2.45)`. */
export function withInterval(value: number, { low, high }: Interval): string {
  return `${decimal(value, 2)} (${decimal(low, 2)}–${decimal(high, 2)})`;
}

export function estimate(value?: { mean: number; interval: Interval }): string {
  return value ? withInterval(value.mean, value.interval) : '–';
}

export const SYNTHETIC_NOTICE =
  'These records are synthetic. They describe no real road, and no bridge should be rated from them.';
