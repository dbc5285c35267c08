import { Body, Controller, Get, Post, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, SignedIn } from '../../accounts/access';
import { viewOfAccount } from '../../accounts/account.dto';
import { AccountsService } from '../../accounts/accounts.service';
import type { Actor } from '../../accounts/actor';
import { SHORTEST_PASSWORD } from '../../accounts/passwords';
import { PasswordsService } from '../../accounts/passwords.service';
import { senderOf } from '../../accounts/session-cookie';
import { InputError } from '../../engine/input-error';
import type { FormValues } from '../pages/form';
import { Pages } from '../pages/pages';
import { passwordOf } from './account-forms';

const TEMPLATE = 'accounts/own-account';

@ApiExcludeController()
@Controller('account')
@SignedIn()
export class OwnAccountController {
  constructor(
    private readonly pages: Pages,
    private readonly accounts: AccountsService,
    private readonly passwords: PasswordsService,
  ) {}

  @Get()
  async show(@CurrentActor() actor: Actor, @Res() response: Response): Promise<void> {
    this.pages.send(response, TEMPLATE, await this.context(actor));
  }

  @Post()
  changePassword(
    @Body() body: FormValues,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    const change = {
      currentPassword: passwordOf(body, 'currentPassword'),
      newPassword: passwordOf(body, 'newPassword'),
    };
    return this.pages.submit(
      response,
      { template: TEMPLATE, values: {}, context: () => this.context(actor) },
      async () => {
        if (passwordOf(body, 'repeatedPassword') !== change.newPassword) {
          throw new InputError({ field: 'repeatedPassword', message: 'The two new passwords differ.' });
        }
        await this.passwords.changeOwn(change, actor, senderOf(response.req));
        this.pages.redirect(
          response,
          '/account',
          'Your password is changed, and your other browsers are signed out.',
        );
      },
    );
  }

  private async context({ kind, id }: Actor): Promise<object> {
    const account = kind === 'account' ? viewOfAccount(await this.accounts.get(id)) : undefined;
    return { account, shortestPassword: SHORTEST_PASSWORD };
  }
}
