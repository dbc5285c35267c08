import { HttpException, Injectable } from '@nestjs/common';
import { LessThan, Like, MoreThan } from 'typeorm';
import { Database } from '../database/database';
import { RateCounter } from './rate-counter.entity';

const SWEEP_EVERY_MS = 600_000;

export class TooManyRequests extends HttpException {
  readonly retryAfterSeconds: number;

  constructor(what: string, until: number) {
    const seconds = Math.max(1, Math.ceil((until - Date.now()) / 1000));
    const wait = seconds > 90 ? `${Math.ceil(seconds / 60)} minutes` : `${seconds} s`;
    super(`Too many ${what}. Try again in ${wait}.`, 429);
    this.retryAfterSeconds = seconds;
  }
}

export interface Usage {
  used: number;
  endsAt: number;
}

/** Counts in the database, so every server sees them. A period begins with its first count. */
@Injectable()
export class RateCounters {
  private sweptAt = 0;

  constructor(private readonly database: Database) {}

  async add(name: string, amount: number, periodMs: number): Promise<Usage> {
    const now = new Date().toISOString();
    const end = new Date(Date.now() + periodMs).toISOString();
    await this.sweep(now);
    const [row] = await this.database.write(
      (manager) => manager.sql<{ used: number; ends_at: string }[]>`
        INSERT INTO rate_counters AS old (name, used, ends_at) VALUES (${name}, ${amount}, ${end})
        ON CONFLICT (name) DO UPDATE SET
          used = excluded.used + CASE WHEN old.ends_at > ${now} THEN old.used ELSE 0 END,
          ends_at = CASE WHEN old.ends_at > ${now} THEN old.ends_at ELSE excluded.ends_at END
        RETURNING used, ends_at`,
    );
    return { used: row.used, endsAt: Date.parse(row.ends_at) };
  }

  async takeBackOne(name: string): Promise<void> {
    await this.database.write((manager) =>
      manager.decrement(RateCounter, { name, used: MoreThan(0) }, 'used', 1),
    );
  }

  async clear(name: string): Promise<void> {
    await this.database.write((manager) => manager.delete(RateCounter, { name }));
  }

  async clearStartingWith(start: string): Promise<void> {
    await this.database.write((manager) => manager.delete(RateCounter, { name: Like(`${start}%`) }));
  }

  private async sweep(now: string): Promise<void> {
    if (Date.now() - this.sweptAt < SWEEP_EVERY_MS) return;
    this.sweptAt = Date.now();
    await this.database.write((manager) => manager.delete(RateCounter, { endsAt: LessThan(now) }));
  }
}
