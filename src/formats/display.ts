import { roundedDown as floored } from '../engine/rating/phrases';
import { POUNDS_PER_KIP } from '../engine/units';

const NOTHING = '–';
const formats = new Map<number, Intl.NumberFormat>();
const LONG_DAY = new Intl.DateTimeFormat('en-US', { dateStyle: 'long', timeZone: 'UTC' });

function formatWith(least: number, most: number): Intl.NumberFormat {
  const key = least * 100 + most;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat('en-US', { minimumFractionDigits: least, maximumFractionDigits: most });
  formats.set(key, format);
  return format;
}

/** `1,234.50`, with a true minus sign, or a dash for no value. */
export function decimal(value: number | null | undefined, digits: number, mostDigits = digits): string {
  if (value === null || value === undefined || Number.isNaN(value)) return NOTHING;
  return formatWith(digits, mostDigits)
    .format(value)
    .replace(/^-(?=[0.]*$)/, '')
    .replace('-', '−');
}

/** Up to `digits` decimals, without trailing zeros. */
export function trimmed(value: number | null | undefined, digits: number): string {
  return decimal(value, 0, digits);
}

/** Rounded down, so that a rating factor of 0.999 never reads as 1.00. */
export function roundedDown(value: number | null | undefined, digits: number): string {
  return decimal(typeof value === 'number' ? Number(floored(value, digits)) : value, digits);
}

/** `2026-03-09` as `March 9, 2026`. */
export function longDay(day: string): string {
  return LONG_DAY.format(new Date(`${day}T00:00:00Z`));
}

export function percent(share: number | null, digits = 1): string {
  return share === null ? NOTHING : `${decimal(100 * share, digits)}%`;
}

/** `positive-moment` as "Positive moment". */
export function words(key: string): string {
  return key.charAt(0).toUpperCase() + key.slice(1).replace(/[-_]/g, ' ');
}

/** Rounded down, for a limit. */
export function poundsAtMost(kip: number): string {
  return roundedDown(kip * POUNDS_PER_KIP, 0);
}

/** `4′ 6″`, to the nearest inch, and never broken across lines. */
export function feetAndInches(feet: number): string {
  const inches = Math.round(feet * 12);
  return `${Math.floor(inches / 12)}′\u00A0${inches % 12}″`;
}

/** Rising whole numbers as `1–4, 7, 9–10`. */
export function ranges(numbers: readonly number[]): string {
  const runs: number[][] = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run?.at(-1) === number - 1) run[1] = number;
    else runs.push([number]);
  }
  return runs.map((run) => run.join('–')).join(', ');
}
