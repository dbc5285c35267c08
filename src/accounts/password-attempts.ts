import { Injectable } from '@nestjs/common';
import { RateCounters, TooManyRequests } from '../http/rate-counters';
import { passwordMatches } from './passwords';
import { hashToken } from './secrets';

const PERIOD_MS = 15 * 60_000;
// The first is the lowest, so that one person guessing does not lock the account's owner out.
const MOST_FAILURES = { usernameFromAddress: 5, address: 50, username: 25 };

export interface Attempt {
  username: string;
  password: string;
  address?: string;
}

/** Hashed, because people sometimes type a password in the username's field. */
const counterOf = (username: string): string => `sign-in:${hashToken(username.trim().toLowerCase())}`;

@Injectable()
export class PasswordAttempts {
  constructor(private readonly counters: RateCounters) {}

  /** An attempt counts as a failure until it proves right, so guesses sent together cannot pass the limit. */
  async isRight({ username, password, address }: Attempt, hash: string | null | undefined): Promise<boolean> {
    const names = {
      usernameFromAddress: `${counterOf(username)}:${address}`,
      address: `sign-in-from:${address}`,
      username: counterOf(username),
    };
    for (const scope of ['usernameFromAddress', 'address', 'username'] as const) {
      const { used, endsAt } = await this.counters.add(names[scope], 1, PERIOD_MS);
      if (used > MOST_FAILURES[scope]) throw new TooManyRequests('wrong passwords', endsAt);
    }
    if (!(await passwordMatches(password, hash))) return false;
    await this.counters.clear(names.usernameFromAddress);
    await this.counters.takeBackOne(names.address);
    await this.counters.takeBackOne(names.username);
    return true;
  }

  forget(username: string): Promise<void> {
    return this.counters.clearStartingWith(counterOf(username));
  }
}
