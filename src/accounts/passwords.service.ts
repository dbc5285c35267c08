import { ConflictException, Injectable } from '@nestjs/common';
import { AuditService } from '../audit/audit.service';
import { Database } from '../database/database';
import { InputError } from '../engine/input-error';
import { type AccountWithPassword, type PasswordChange, viewOfAccount } from './account.dto';
import { Account } from './account.entity';
import { ACCOUNTS_LOCK, AccountsService } from './accounts.service';
import type { Actor } from './actor';
import { PasswordAttempts } from './password-attempts';
import { hashPassword, newPassword, refuseWeakPassword } from './passwords';
import { SessionsService } from './sessions.service';

/** Where a request came from. Its own session survives the change. */
export interface Sender {
  address?: string;
  sessionToken?: string;
}

@Injectable()
export class PasswordsService {
  constructor(
    private readonly database: Database,
    private readonly audit: AuditService,
    private readonly accounts: AccountsService,
    private readonly attempts: PasswordAttempts,
    private readonly sessions: SessionsService,
  ) {}

  async changeOwn(change: PasswordChange, actor: Actor, { address, sessionToken }: Sender): Promise<void> {
    if (actor.kind !== 'account') throw new ConflictException('An API key has no password.');
    const account = await this.accountWithPassword(actor.id);
    refuseWeakPassword(change.newPassword, account.username, 'newPassword');
    const attempt = { username: account.username, password: change.currentPassword, address };
    if (!(await this.attempts.isRight(attempt, account.passwordHash))) {
      throw new InputError({ field: 'currentPassword', message: 'is not right' });
    }
    await this.store(
      account,
      change.newPassword,
      { actor, action: 'account.password-changed' },
      sessionToken,
    );
  }

  /** Makes a new password, and lifts a lockout. */
  async reset(id: string, actor: Actor, sessionToken?: string): Promise<AccountWithPassword> {
    const account = await this.accountWithPassword(id);
    const password = newPassword();
    await this.store(account, password, { actor, action: 'account.password-reset' }, sessionToken);
    return { ...viewOfAccount(account), password };
  }

  private async accountWithPassword(id: string): Promise<Account> {
    const account = await this.accounts.get(id);
    if (account.providerIdentity)
      throw new ConflictException('This account uses single sign-on, and has no password here.');
    return account;
  }

  private async store(
    { id, username }: Account,
    password: string,
    event: { actor: Actor; action: string },
    keptSession?: string,
  ): Promise<void> {
    const passwordHash = await hashPassword(password);
    await this.database.locked(ACCOUNTS_LOCK, async (manager) => {
      await manager.update(Account, { id }, { passwordHash });
      await this.sessions.endAllOf(id, keptSession);
      await this.attempts.forget(username);
      await this.audit.record({ ...event, subject: username });
    });
  }
}
