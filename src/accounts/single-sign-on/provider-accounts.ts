import { Injectable } from '@nestjs/common';
import { Database } from '../../database/database';
import { InputError } from '../../engine/input-error';
import { Account } from '../account.entity';
import { ACCOUNTS_LOCK, AccountsService } from '../accounts.service';
import type { Actor } from '../actor';
import { hashToken } from '../secrets';
import { SignInService } from '../sign-in.service';
import type { Person } from './claims';

const PROVIDER: Actor = { kind: 'system', id: 'single-sign-on', name: 'Single sign-on', roles: [] };

/** Keeps an account for each person of the provider, with the name and roles of their last sign-in. */
@Injectable()
export class ProviderAccounts {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsService,
    private readonly signIn: SignInService,
  ) {}

  /** Returns the session's token. */
  async admit(person: Person, address?: string): Promise<string> {
    const id = await this.keep(person);
    if (!id || person.roles.length === 0) {
      throw new InputError({ message: 'You have no role in Spancheck. Ask your administrator for one.' });
    }
    const token = await this.signIn.admit(await this.accounts.get(id), address);
    if (!token) throw new InputError({ message: 'Your account is disabled. Ask your administrator.' });
    return token;
  }

  private keep({ identity, username, name, roles }: Person): Promise<string | undefined> {
    return this.database.locked(ACCOUNTS_LOCK, async (manager) => {
      const known = await manager.findOneBy(Account, { providerIdentity: identity });
      if (known) {
        const same = known.name === name && known.roles.join() === roles.join();
        if (!same) await this.accounts.update(known.id, { name, roles }, PROVIDER);
        return known.id;
      }
      if (roles.length === 0) return undefined;
      // A username is the person's own claim, so it never leads to an account that exists.
      const free = (await this.accounts.named(username))
        ? `${username}-${hashToken(identity).slice(0, 8)}`
        : username;
      const facts = { username: free, name, roles, passwordHash: null, providerIdentity: identity };
      return (await this.accounts.insert(facts, PROVIDER)).id;
    });
  }
}
