import { Injectable } from '@nestjs/common';
import { LessThan, Not } from 'typeorm';
import { Database } from '../database/database';
import { StorageError } from '../database/storage-error';
import { Settings } from '../settings/settings';
import { Account } from './account.entity';
import { hashToken, newToken } from './secrets';
import { Session } from './session.entity';

const minutesAgo = (minutes: number): string => new Date(Date.now() - minutes * 60_000).toISOString();

/** Made from the session's token, so the database holds nothing that a request could present. */
export const csrfTokenOf = (sessionToken: string): string => hashToken(`csrf:${sessionToken}`);

@Injectable()
export class SessionsService {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  /** Returns the token for the browser's cookie. */
  start(accountId: string): Promise<string> {
    return this.database.write(async (manager) => {
      const token = newToken();
      const now = minutesAgo(0);
      await manager.delete(Session, { accountId, startedAt: LessThan(this.earliestStart()) });
      await manager.insert(Session, { tokenHash: hashToken(token), accountId, startedAt: now, seenAt: now });
      return token;
    });
  }

  /** The account is read afresh each time, so a change of roles holds from the next request. */
  async accountOf(token: string): Promise<Account | null> {
    const tokenHash = hashToken(token);
    const session = await this.database.read((manager) => manager.findOneBy(Session, { tokenHash }));
    if (!session || session.startedAt < this.earliestStart()) return null;
    if (session.seenAt < minutesAgo(this.settings.sessionIdleMinutes)) return null;
    if (session.seenAt < minutesAgo(1)) await this.touch(tokenHash);
    return this.database.read((manager) =>
      manager.findOneBy(Account, { id: session.accountId, disabled: false }),
    );
  }

  async end(token: string): Promise<void> {
    await this.database.write((manager) => manager.delete(Session, { tokenHash: hashToken(token) }));
  }

  async endAllOf(accountId: string, exceptToken = ''): Promise<void> {
    await this.database.write((manager) =>
      manager.delete(Session, { accountId, tokenHash: Not(hashToken(exceptToken)) }),
    );
  }

  private earliestStart(): string {
    return minutesAgo(this.settings.sessionHours * 60);
  }

  private async touch(tokenHash: string): Promise<void> {
    try {
      await this.database.write((manager) =>
        manager.update(Session, { tokenHash }, { seenAt: minutesAgo(0) }),
      );
    } catch (error) {
      // People can still read while the disk is full.
      if (!(error instanceof StorageError)) throw error;
    }
  }
}
