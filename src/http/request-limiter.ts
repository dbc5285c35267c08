import { Injectable } from '@nestjs/common';
import type { Actor } from '../accounts/actor';
import { Database } from '../database/database';
import { StorageError } from '../database/storage-error';
import { Settings } from '../settings/settings';
import { RateCounters, TooManyRequests } from './rate-counters';

const MINUTE_MS = 60_000;
const SHARES = 100;

interface Allowance {
  left: number;
  /** Nothing more can be had until the minute ends. */
  last: boolean;
  endsAt: number;
  refill?: Promise<void>;
}

/** Requests a minute. Servers on PostgreSQL draw from one count, a hundredth of the limit at a time. */
@Injectable()
export class RequestLimiter {
  private readonly allowances = new Map<string, Allowance>();
  private sweptAt = Date.now();

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly counters: RateCounters,
  ) {}

  async admit(actor: Actor | undefined, address = 'unknown'): Promise<void> {
    const name = `requests:${actor?.id ?? address}`;
    const limit = actor ? this.settings.requestsPerMinute : this.settings.publicRequestsPerMinute;
    const allowance = this.allowanceOf(name);
    while (allowance.left === 0) {
      if (allowance.last) throw new TooManyRequests('requests', allowance.endsAt);
      allowance.refill ??= this.draw(name, limit, allowance).finally(() => (allowance.refill = undefined));
      await allowance.refill;
    }
    allowance.left--;
  }

  private allowanceOf(name: string): Allowance {
    const now = Date.now();
    if (now - this.sweptAt > MINUTE_MS) {
      this.sweptAt = now;
      for (const [other, { endsAt }] of this.allowances) if (endsAt <= now) this.allowances.delete(other);
    }
    const current = this.allowances.get(name);
    if (current && current.endsAt > now) return current;
    const fresh = { left: 0, last: false, endsAt: now + MINUTE_MS };
    this.allowances.set(name, fresh);
    return fresh;
  }

  private async draw(name: string, limit: number, allowance: Allowance): Promise<void> {
    if (this.database.kind === 'sqlite') return void Object.assign(allowance, { left: limit, last: true });
    const share = Math.ceil(limit / SHARES);
    try {
      const { used, endsAt } = await this.counters.add(name, share, MINUTE_MS);
      const left = Math.max(0, Math.min(share, limit - (used - share)));
      Object.assign(allowance, { left, last: used >= limit, endsAt });
    } catch (error) {
      // A database that takes no writes can still be read, so the request goes on.
      if (!(error instanceof StorageError)) throw error;
      allowance.left = share;
    }
  }
}
