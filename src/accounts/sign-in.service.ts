import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/audit.service';
import { Database } from '../database/database';
import { InputError } from '../engine/input-error';
import { actorOf } from './account.dto';
import type { Account } from './account.entity';
import { ACCOUNTS_LOCK, AccountsService } from './accounts.service';
import { SYSTEM } from './actor';
import { type Attempt, PasswordAttempts } from './password-attempts';
import { SessionsService } from './sessions.service';

@Injectable()
export class SignInService {
  constructor(
    private readonly database: Database,
    private readonly audit: AuditService,
    private readonly accounts: AccountsService,
    private readonly attempts: PasswordAttempts,
    private readonly sessions: SessionsService,
  ) {}

  /** Returns the session's token. A refusal does not say whether the account exists. */
  async withPassword(attempt: Attempt): Promise<string> {
    const account = await this.accounts.named(attempt.username);
    const right = await this.attempts.isRight(attempt, account?.disabled ? null : account?.passwordHash);
    const token = right && account && (await this.admit(account, attempt.address));
    if (token) return token;
    if (account) {
      const after = { address: attempt.address };
      await this.audit.record({
        actor: SYSTEM,
        action: 'account.sign-in-refused',
        subject: account.username,
        after,
      });
    }
    throw new InputError({ message: 'The username or the password is not right.' });
  }

  /** Starts a session, unless the account was disabled or given a new password since it was read. */
  admit({ id, passwordHash }: Account, address?: string): Promise<string | undefined> {
    return this.database.locked(ACCOUNTS_LOCK, async () => {
      const account = await this.accounts.get(id);
      if (account.disabled || account.passwordHash !== passwordHash) return undefined;
      const actor = actorOf(account);
      await this.audit.record({
        actor,
        action: 'account.signed-in',
        subject: account.username,
        after: { address },
      });
      return this.sessions.start(id);
    });
  }
}
