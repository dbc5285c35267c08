import { Injectable } from '@nestjs/common';
import { DateTime } from 'luxon';
import { Settings } from './settings';

/** Days are `YYYY-MM-DD` in the agency's time zone. Instants are ISO 8601 in UTC. Both sort as text. */
@Injectable()
export class Calendar {
  constructor(private readonly settings: Settings) {}

  now(): string {
    return new Date().toISOString();
  }

  today(): string {
    return this.dayOf(this.now());
  }

  dayOf(instant: string): string {
    return DateTime.fromISO(instant, { zone: this.settings.timeZone }).toFormat('yyyy-MM-dd');
  }

  /** The instant at which a day begins at the agency. */
  startOf(day: string): string {
    return DateTime.fromISO(day, { zone: this.settings.timeZone }).toJSDate().toISOString();
  }
}

export function addDays(day: string, days: number): string {
  return DateTime.fromISO(day, { zone: 'utc' }).plus({ days }).toFormat('yyyy-MM-dd');
}

export function isDay(text: unknown): text is string {
  return typeof text === 'string' && /^\d{4}-\d\d-\d\d$/.test(text) && DateTime.fromISO(text).isValid;
}
