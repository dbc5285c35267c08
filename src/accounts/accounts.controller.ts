import { Body, Controller, Get, HttpCode, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { ApiPage, type Page, PageQuery } from '../http/paging';
import { CurrentActor, Roles } from './access';
import { AccountChange, AccountView, AccountWithPassword, NewAccount, viewOfAccount } from './account.dto';
import { AccountsService } from './accounts.service';
import type { Actor } from './actor';
import { PasswordsService } from './passwords.service';

@ApiTags('Accounts')
@Controller('api/v1/accounts')
@Roles('administrator')
export class AccountsController {
  constructor(
    private readonly accounts: AccountsService,
    private readonly passwords: PasswordsService,
  ) {}

  @Get()
  @ApiOperation({ summary: 'List accounts' })
  @ApiPage(AccountView)
  list(@Query() query: PageQuery): Promise<Page<AccountView>> {
    return this.accounts.list(query);
  }

  @Post()
  @ApiOperation({ summary: 'Add an account' })
  @ApiCreatedResponse({ type: AccountWithPassword })
  create(@Body() account: NewAccount, @CurrentActor() actor: Actor): Promise<AccountWithPassword> {
    return this.accounts.create(account, actor);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Read an account' })
  @ApiOkResponse({ type: AccountView })
  async get(@Param('id') id: string): Promise<AccountView> {
    return viewOfAccount(await this.accounts.get(id));
  }

  @Patch(':id')
  @ApiOperation({ summary: "Change an account's name or roles, or disable it" })
  @ApiOkResponse({ type: AccountView })
  update(
    @Param('id') id: string,
    @Body() change: AccountChange,
    @CurrentActor() actor: Actor,
  ): Promise<AccountView> {
    return this.accounts.update(id, change, actor);
  }

  @Post(':id/password-reset')
  @HttpCode(200)
  @ApiOperation({ summary: "Make a new password, and end the account's sessions" })
  @ApiOkResponse({ type: AccountWithPassword })
  resetPassword(@Param('id') id: string, @CurrentActor() actor: Actor): Promise<AccountWithPassword> {
    return this.passwords.reset(id, actor);
  }
}
