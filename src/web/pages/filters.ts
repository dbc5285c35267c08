import { DateTime } from 'luxon';
import { pounds as inPounds, roundedDown } from '../../engine/rating/phrases';
import * as display from '../../formats/display';
import { RESULT_FILTERS } from './result-filters';

const NO_VALUE = '—';

function isNumber(value: unknown): value is number {
  return typeof value === 'number' && Number.isFinite(value);
}

/** With thousands separators. Without `digits`, it has as many decimals as it needs, up to three. */
export function number(value: unknown, digits?: number): string {
  if (!isNumber(value)) return NO_VALUE;
  return display.decimal(value, digits ?? 0, digits ?? 3);
}

/** A rating factor or β, rounded down so that 0.998 never reads as a passing 1.00. */
export function factor(value: unknown, digits = 2): string {
  return isNumber(value) ? roundedDown(value, digits).replace('-', '−') : NO_VALUE;
}

export function pounds(kip: unknown): string {
  return isNumber(kip) ? inPounds(kip) : NO_VALUE;
}

export function feetInches(feet: unknown): string {
  if (!isNumber(feet)) return NO_VALUE;
  const tenths = Math.round(feet * 120);
  return `${Math.floor(tenths / 120)}′ ${(tenths % 120) / 10}″`;
}

export function percent(fraction: unknown, digits = 0): string {
  return isNumber(fraction) ? display.percent(fraction, digits) : NO_VALUE;
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${number(count)} ${count === 1 ? one : many}`;
}

export function words(key: string | null | undefined): string {
  return key ? display.words(key) : NO_VALUE;
}

export const FILTERS = {
  ...RESULT_FILTERS,
  number,
  factor,
  pounds,
  feetInches,
  percent,
  plural,
  words,
};

/** `day` takes a day or an instant, and `dateTime` an instant. Both are shown in the agency's time zone. */
export function dateFilters(zone: string): Record<'day' | 'dateTime', (iso?: string | null) => string> {
  const shownAs = (pattern: string) => (iso?: string | null) =>
    iso ? DateTime.fromISO(iso, { zone, locale: 'en-US' }).toFormat(pattern) : NO_VALUE;
  return { day: shownAs('LLL d, yyyy'), dateTime: shownAs('LLL d, yyyy, h:mm a ZZZZ') };
}
