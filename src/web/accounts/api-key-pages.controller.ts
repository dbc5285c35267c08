import { Body, Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { NewApiKey } from '../../accounts/api-key.dto';
import { ApiKeysService } from '../../accounts/api-keys.service';
import { PageQuery } from '../../http/paging';
import { validateInput } from '../../http/validation';
import { Settings } from '../../settings/settings';
import { type FormValues, listOf, textOf } from '../pages/form';
import { Pages } from '../pages/pages';
import { ROLE_OPTIONS } from './account-forms';

const TEMPLATE = 'accounts/api-keys';

@ApiExcludeController()
@Controller('admin/api-keys')
@Roles('administrator')
export class ApiKeyPagesController {
  constructor(
    private readonly pages: Pages,
    private readonly settings: Settings,
    private readonly apiKeys: ApiKeysService,
  ) {}

  @Get()
  async list(@Query() query: PageQuery, @Res() response: Response): Promise<void> {
    this.pages.send(response, TEMPLATE, await this.context(query));
  }

  @Post()
  create(@Body() body: FormValues, @CurrentActor() actor: Actor, @Res() response: Response): Promise<void> {
    const values = { name: textOf(body, 'name'), roles: listOf(body, 'roles') };
    return this.pages.submit(
      response,
      { template: TEMPLATE, values, context: () => this.context() },
      async () => {
        const issued = await this.apiKeys.create(validateInput(NewApiKey, values), actor);
        this.pages.send(response, 'accounts/api-key', { issued, publicUrl: this.settings.publicUrl });
      },
    );
  }

  @Post(':id/revoke')
  async revoke(
    @Param('id') id: string,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    const { name } = await this.apiKeys.revoke(id, actor);
    this.pages.redirect(response, '/admin/api-keys', `The key “${name}” is revoked.`);
  }

  private async context(query = new PageQuery()): Promise<object> {
    return { list: await this.apiKeys.list(query), roleOptions: ROLE_OPTIONS };
  }
}
