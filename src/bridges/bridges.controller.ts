import { Body, Controller, Delete, Get, Param, Patch, Post, Put, Query } from '@nestjs/common';
import { ApiBody, ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { CurrentActor, Roles, SignedIn } from '../accounts/access';
import type { Actor } from '../accounts/actor';
import { ApiPage, mapPage, type Page, PageQuery } from '../http/paging';
import { validateInput } from '../http/validation';
import { BridgeEditor } from './bridge-editor';
import { BridgeQuery } from './bridge-query';
import { type BridgeResource, editedBridge, newBridge, readBridgeBody, resourceOf } from './bridge-resource';
import type { BridgeSummary } from './bridge-types';
import {
  BridgeEditSchema,
  BridgeSchema,
  BridgeSummarySchema,
  EditNote,
  Retirement,
  StoredBridgeSchema,
  VersionedEdit,
} from './bridge.dto';
import { BridgesService } from './bridges.service';

@ApiTags('Bridges')
@Controller('api/v1/bridges')
export class BridgesController {
  constructor(
    private readonly bridges: BridgesService,
    private readonly editor: BridgeEditor,
  ) {}

  @Get()
  @SignedIn()
  @ApiOperation({ summary: 'List and search bridges' })
  @ApiPage(BridgeSummarySchema)
  list(@Query() query: BridgeQuery): Promise<Page<BridgeSummary>> {
    return this.bridges.search(query);
  }

  @Post()
  @Roles('engineer')
  @ApiOperation({ summary: 'Add a bridge' })
  @ApiBody({ type: BridgeSchema })
  @ApiCreatedResponse({ type: StoredBridgeSchema })
  async create(@Body() body: unknown, @CurrentActor() actor: Actor): Promise<BridgeResource> {
    const { fields, reason } = readBridgeBody(body);
    const note = validateInput(EditNote, { reason });
    return resourceOf(await this.editor.create(newBridge(fields), actor, note.reason));
  }

  @Get(':id')
  @SignedIn()
  @ApiOperation({ summary: "A bridge's latest version" })
  @ApiOkResponse({ type: StoredBridgeSchema })
  async get(@Param('id') id: string): Promise<BridgeResource> {
    return resourceOf(await this.bridges.get(id));
  }

  @Put(':id')
  @Roles('engineer')
  @ApiOperation({
    summary: 'Make a new version',
    description: 'A field that is left out keeps its value, and null removes one.',
  })
  @ApiBody({ type: BridgeEditSchema })
  @ApiOkResponse({ type: StoredBridgeSchema })
  async update(
    @Param('id') id: string,
    @Body() body: unknown,
    @CurrentActor() actor: Actor,
  ): Promise<BridgeResource> {
    const { fields, ...about } = readBridgeBody(body);
    const { version, reason } = validateInput(VersionedEdit, about);
    return resourceOf(
      await this.editor.update(id, version, (before) => editedBridge(before, fields), actor, reason),
    );
  }

  @Patch(':id')
  @Roles('engineer')
  @ApiOperation({ summary: 'Make a new version, as PUT does' })
  @ApiBody({ type: BridgeEditSchema })
  @ApiOkResponse({ type: StoredBridgeSchema })
  patch(
    @Param('id') id: string,
    @Body() body: unknown,
    @CurrentActor() actor: Actor,
  ): Promise<BridgeResource> {
    return this.update(id, body, actor);
  }

  @Delete(':id')
  @Roles('engineer')
  @ApiOperation({ summary: 'Retire a bridge', description: 'Its history and past decisions stay.' })
  @ApiOkResponse({ type: StoredBridgeSchema })
  async retire(
    @Param('id') id: string,
    @Query() { version, reason }: Retirement,
    @CurrentActor() actor: Actor,
  ): Promise<BridgeResource> {
    return resourceOf(await this.editor.retire(id, version, actor, reason));
  }

  @Get(':id/versions')
  @SignedIn()
  @ApiOperation({ summary: "A bridge's history, newest first" })
  @ApiPage(StoredBridgeSchema)
  async history(@Param('id') id: string, @Query() query: PageQuery): Promise<Page<BridgeResource>> {
    return mapPage(await this.bridges.history(id, query), resourceOf);
  }

  @Get(':id/versions/:version')
  @SignedIn()
  @ApiOperation({ summary: 'One version of a bridge' })
  @ApiOkResponse({ type: StoredBridgeSchema })
  async version(@Param('id') id: string, @Param('version') version: string): Promise<BridgeResource> {
    return resourceOf(await this.bridges.version(id, Number(version)));
  }
}
