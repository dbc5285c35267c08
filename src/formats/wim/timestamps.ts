import { SECONDS_PER_DAY } from '../../engine/traffic/wim-record';
import { digitsAt, MINUS, POINT, ZERO } from './line-reader';

const COLON = 58;
const WRITTEN =
  /^(?:(\d{4})[-/](\d\d?)[-/](\d\d?)|(\d\d?)\/(\d\d?)\/(\d{4}))(?:[T ]+(\d\d?)(?::(\d\d)(?::(\d\d(?:[.,]\d+)?))?)?)? ?([AP]M)? ?(?:Z|UTC|[-+]\d\d(?::?\d\d)?)?$/i;
/** As seconds, this would be in the year 5138. */
const LEAST_MILLISECONDS = 1e11;

let lastDate = NaN;
let lastMidnight = NaN;

function midnight(year: number, month: number, day: number): number {
  const date = (year * 100 + month) * 100 + day;
  if (date !== lastDate) {
    const utc = new Date(Date.UTC(year, month - 1, day));
    lastDate = date;
    lastMidnight = utc.getUTCMonth() === month - 1 && utc.getUTCDate() === day ? utc.getTime() / 1000 : NaN;
  }
  return lastMidnight;
}

/** Seconds from the start of 1970 on the site's own clock. NaN for a time that does not exist. */
export function clockSeconds(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute = 0,
  second = 0,
): number {
  return hour <= 24 && minute < 60 && second < 61
    ? midnight(year, month, day) + 3600 * hour + 60 * minute + second
    : NaN;
}

function writtenSeconds(text: string): number {
  if (/^\d{1,14}(\.\d+)?$/.test(text)) return Number(text) / (Number(text) >= LEAST_MILLISECONDS ? 1000 : 1);
  const found = WRITTEN.exec(text);
  if (!found) return NaN;
  const [year, month, day] = (found[1] ? found.slice(1, 4) : [found[6], found[4], found[5]]).map(Number);
  const [hour = '0', minute = '0', second = '0', half] = found.slice(7);
  const clockHour = half ? (Number(hour) % 12) + (half.toUpperCase() === 'PM' ? 12 : 0) : Number(hour);
  return clockSeconds(year, month, day, clockHour, Number(minute), Number(second.replace(',', '.')));
}

/** ISO 8601, month/day/year, or Unix time. A time zone is ignored: days are the site's own. */
export function timestampAt(bytes: Buffer, start: number, end: number): number {
  const usual =
    end - start >= 19 &&
    bytes[start + 4] === MINUS &&
    bytes[start + 13] === COLON &&
    bytes[start + 16] === COLON;
  if (usual) {
    let at = start + 19;
    let [fraction, scale] = [0, 1];
    if (at < end && bytes[at] === POINT) {
      for (at++; at < end && bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++, scale *= 10) {
        fraction = fraction * 10 + bytes[at] - ZERO;
      }
    }
    if (at === end || (at + 1 === end && bytes[at] === 90)) {
      const two = (offset: number): number => digitsAt(bytes, start + offset, 2);
      return clockSeconds(
        digitsAt(bytes, start, 4),
        two(5),
        two(8),
        two(11),
        two(14),
        two(17) + fraction / scale,
      );
    }
  }
  return writtenSeconds(bytes.toString('latin1', start, end).trim());
}

export function dayText(day: number): string {
  return timeText(day * SECONDS_PER_DAY).slice(0, 10);
}

export function timeText(seconds: number): string {
  return new Date(Math.round(seconds * 1000)).toISOString().slice(0, 23);
}
