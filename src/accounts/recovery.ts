import { HttpException, type INestApplicationContext } from '@nestjs/common';
import { withApplication } from '../application';
import { withExistingDatabase } from '../database/existing-database';
import { InputError } from '../engine/input-error';
import { validateInput } from '../http/validation';
import { Settings } from '../settings/settings';
import { type AccountView, type AccountWithPassword, NewAccount } from './account.dto';
import { AccountsService } from './accounts.service';
import { COMMAND_LINE } from './actor';
import { type IssuedApiKey, NewApiKey } from './api-key.dto';
import { ApiKeysService } from './api-keys.service';
import { PasswordsService } from './passwords.service';

/** What `spancheck accounts` does. Whoever can run it can already read the database, so it asks for no password. */
export class Recovery {
  private readonly accounts: AccountsService;

  constructor(private readonly app: INestApplicationContext) {
    this.accounts = app.get(AccountsService);
  }

  async list(): Promise<{ accounts: AccountView[] }> {
    return { accounts: (await this.accounts.list({ page: 1, pageSize: 1_000_000 })).items };
  }

  add(account: object): Promise<AccountWithPassword> {
    return this.accounts.create(validateInput(NewAccount, account), COMMAND_LINE);
  }

  addKey(key: object): Promise<IssuedApiKey> {
    return this.app.get(ApiKeysService).create(validateInput(NewApiKey, key), COMMAND_LINE);
  }

  async resetPassword(username: string): Promise<AccountWithPassword> {
    const account = await this.accounts.named(username);
    if (!account)
      throw new InputError({
        message: `There is no account "${username}". \`spancheck accounts list\` shows them.`,
      });
    const { password, ...view } = await this.app.get(PasswordsService).reset(account.id, COMMAND_LINE);
    const enabled = view.disabled
      ? await this.accounts.update(account.id, { disabled: false }, COMMAND_LINE)
      : view;
    return { ...enabled, password };
  }
}

export async function withRecovery<T>(work: (recovery: Recovery) => Promise<T>): Promise<T> {
  // Run from the wrong folder, it would otherwise make a second installation and manage that.
  await withExistingDatabase(new Settings(), () => Promise.resolve());
  try {
    return await withApplication((app) => work(new Recovery(app)));
  } catch (error) {
    throw error instanceof HttpException ? new InputError({ message: error.message }) : error;
  }
}
