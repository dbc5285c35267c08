import { Injectable } from '@nestjs/common';
import { Database } from '../database/database';
import { Account } from './account.entity';
import { ACCOUNTS_LOCK, AccountsService } from './accounts.service';
import { ROLES, SYSTEM } from './actor';
import { ApiKeysService } from './api-keys.service';
import { newPassword } from './passwords';

export interface FirstCredential {
  username: string;
  password: string;
  apiKey: string;
}

@Injectable()
export class FirstStart {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsService,
    private readonly apiKeys: ApiKeysService,
  ) {}

  /** Only where there is no account yet. It has every role, so that one person can try everything. */
  makeAdministrator(): Promise<FirstCredential | undefined> {
    return this.database.locked(ACCOUNTS_LOCK, async (manager) => {
      if (await manager.exists(Account)) return undefined;
      const [username, password, roles] = ['admin', newPassword(), [...ROLES]];
      await this.accounts.create({ username, name: 'Administrator', roles, password }, SYSTEM);
      const { key } = await this.apiKeys.create({ name: 'First API key', roles }, SYSTEM);
      return { username, password, apiKey: key };
    });
  }
}
