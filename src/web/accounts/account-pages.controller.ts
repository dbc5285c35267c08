import { Body, Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles } from '../../accounts/access';
import { AccountChange, NewAccount, viewOfAccount } from '../../accounts/account.dto';
import { AccountsService } from '../../accounts/accounts.service';
import type { Actor } from '../../accounts/actor';
import { PasswordsService } from '../../accounts/passwords.service';
import { senderOf } from '../../accounts/session-cookie';
import { PageQuery } from '../../http/paging';
import { validateInput } from '../../http/validation';
import { Form, type FormValues, listOf, textOf } from '../pages/form';
import { Pages } from '../pages/pages';
import { ROLE_OPTIONS } from './account-forms';

@ApiExcludeController()
@Controller('admin/accounts')
@Roles('administrator')
export class AccountPagesController {
  constructor(
    private readonly pages: Pages,
    private readonly accounts: AccountsService,
    private readonly passwords: PasswordsService,
  ) {}

  @Get()
  async list(@Query() query: PageQuery, @Res() response: Response): Promise<void> {
    this.pages.send(response, 'accounts/list', { list: await this.accounts.list(query) });
  }

  @Get('new')
  blank(@Res() response: Response): void {
    this.pages.send(response, 'accounts/new', { roleOptions: ROLE_OPTIONS });
  }

  @Post('new')
  create(@Body() body: FormValues, @CurrentActor() actor: Actor, @Res() response: Response): Promise<void> {
    const values = {
      username: textOf(body, 'username'),
      name: textOf(body, 'name'),
      roles: listOf(body, 'roles'),
    };
    const page = { template: 'accounts/new', values, context: { roleOptions: ROLE_OPTIONS } };
    return this.pages.submit(response, page, async () => {
      const account = await this.accounts.create(validateInput(NewAccount, values), actor);
      this.pages.send(response, 'accounts/password', { account, added: true });
    });
  }

  @Get(':id')
  async show(@Param('id') id: string, @Res() response: Response): Promise<void> {
    const account = viewOfAccount(await this.accounts.get(id));
    this.pages.send(response, 'accounts/edit', {
      account,
      roleOptions: ROLE_OPTIONS,
      form: new Form(account),
    });
  }

  @Post(':id')
  async update(
    @Param('id') id: string,
    @Body() body: FormValues,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    const account = viewOfAccount(await this.accounts.get(id));
    const values = {
      ...(account.singleSignOn ? {} : { name: textOf(body, 'name'), roles: listOf(body, 'roles') }),
      disabled: textOf(body, 'disabled') === 'true',
      version: Number(textOf(body, 'version')),
    };
    const page = { template: 'accounts/edit', values, context: { account, roleOptions: ROLE_OPTIONS } };
    await this.pages.submit(response, page, async () => {
      const { name, roles } = await this.accounts.update(id, validateInput(AccountChange, values), actor);
      const steppedDown = id === actor.id && !roles.includes('administrator');
      this.pages.redirect(
        response,
        steppedDown ? '/' : '/admin/accounts',
        `The account of ${name} is saved.`,
      );
    });
  }

  @Post(':id/password-reset')
  async resetPassword(
    @Param('id') id: string,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    const account = await this.passwords.reset(id, actor, senderOf(response.req).sessionToken);
    this.pages.send(response, 'accounts/password', { account });
  }
}
