import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { ApiPage, type Page, PageQuery } from '../http/paging';
import { CurrentActor, Roles } from './access';
import type { Actor } from './actor';
import { ApiKeyView, IssuedApiKey, NewApiKey } from './api-key.dto';
import { ApiKeysService } from './api-keys.service';

@ApiTags('Accounts')
@Controller('api/v1/api-keys')
@Roles('administrator')
export class ApiKeysController {
  constructor(private readonly apiKeys: ApiKeysService) {}

  @Get()
  @ApiOperation({ summary: 'List API keys, newest first' })
  @ApiPage(ApiKeyView)
  list(@Query() query: PageQuery): Promise<Page<ApiKeyView>> {
    return this.apiKeys.list(query);
  }

  @Post()
  @ApiOperation({ summary: 'Make an API key' })
  @ApiCreatedResponse({ type: IssuedApiKey })
  create(@Body() key: NewApiKey, @CurrentActor() actor: Actor): Promise<IssuedApiKey> {
    return this.apiKeys.create(key, actor);
  }

  @Delete(':id')
  @ApiOperation({ summary: 'Revoke an API key' })
  @ApiOkResponse({ type: ApiKeyView })
  revoke(@Param('id') id: string, @CurrentActor() actor: Actor): Promise<ApiKeyView> {
    return this.apiKeys.revoke(id, actor);
  }
}
