import { Body, Delete, Get, Inject, Param, Post, Put, Query, type Type as Class } from '@nestjs/common';
import { ApiBody, ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { CurrentActor, Roles, SignedIn } from '../accounts/access';
import type { Actor } from '../accounts/actor';
import { InputError } from '../engine/input-error';
import { ApiPage, mapPage, type Page, pageOf, PageQuery } from '../http/paging';
import { asOneRule } from './read-changes';
import { RuleCatalog } from './rule-catalog.service';
import { ChangeDetailsDto, DayQuery, RuleListQuery } from './rule-change.dto';
import { RuleChangesService } from './rule-changes.service';
import { RULE_KINDS } from './rule-kinds';
import type { RuleDefinition, RuleKind } from './rule-types';
import type { StoredRule } from './stored-rule.entity';

type Fields = Record<string, unknown>;

/** A rule as the API shows it. It can be edited and sent back. */
export type RuleView = RuleDefinition & Pick<StoredRule, 'version' | 'effectiveFrom'>;
export type RuleVersionView = RuleView & Pick<StoredRule, 'retired' | 'reason' | 'changedBy' | 'changedAt'>;

function viewOf({ definition, version, effectiveFrom }: StoredRule): RuleView {
  return { ...definition, version, effectiveFrom };
}

export function versionViewOf(rule: StoredRule): RuleVersionView {
  const { retired, reason, changedBy, changedAt } = rule;
  return { ...viewOf(rule), retired, reason, changedBy, changedAt };
}

/** The routes that legal trucks, permit categories and load factors have alike. `type` describes one in OpenAPI. */
export function RuleController(kind: RuleKind, type: Class): Class<object> {
  const noun = RULE_KINDS[kind].label.toLowerCase();
  const keyField = kind === 'legal-truck' ? 'name' : 'key';

  class Routes {
    @Inject(RuleCatalog) private readonly catalog!: RuleCatalog;
    @Inject(RuleChangesService) private readonly changes!: RuleChangesService;

    @Get()
    @SignedIn()
    @ApiOperation({ summary: `List each ${noun} in force` })
    @ApiPage(type)
    async list(@Query() query: RuleListQuery): Promise<Page<RuleView>> {
      return mapPage(pageOf(await this.catalog.holding(kind, query.on), query), viewOf);
    }

    @Get(':key')
    @SignedIn()
    @ApiOperation({ summary: `Get a ${noun} as in force` })
    @ApiOkResponse({ type })
    async get(@Param('key') key: string, @Query() query: DayQuery): Promise<RuleView> {
      return viewOf(await this.catalog.get(kind, key, query.on));
    }

    @Get(':key/versions')
    @SignedIn()
    @ApiOperation({ summary: `List the versions of a ${noun}, newest first` })
    @ApiPage(type)
    async versions(@Param('key') key: string, @Query() query: PageQuery): Promise<Page<RuleVersionView>> {
      return mapPage(pageOf(await this.catalog.history(kind, key), query), versionViewOf);
    }

    @Post()
    @Roles('administrator')
    @ApiOperation({ summary: `Add a ${noun}` })
    @ApiBody({ type })
    @ApiCreatedResponse({ type })
    create(@Body() body: Fields | undefined, @CurrentActor() actor: Actor): Promise<RuleView> {
      return this.save({ ...body, version: 0 }, actor);
    }

    @Put(':key')
    @Roles('administrator')
    @ApiOperation({ summary: `Make a new version of a ${noun}` })
    @ApiBody({ type })
    @ApiOkResponse({ type })
    async update(
      @Param('key') key: string,
      @Body() body: Fields | undefined,
      @CurrentActor() actor: Actor,
    ): Promise<RuleView> {
      await this.catalog.history(kind, key);
      if ((body?.[keyField] ?? key) !== key)
        throw new InputError({
          field: keyField,
          message: `This must stay ${key}. Add another ${noun} instead.`,
        });
      return this.save({ ...body, [keyField]: key }, actor);
    }

    @Delete(':key')
    @Roles('administrator')
    @ApiOperation({ summary: `Retire a ${noun}. Its versions are kept` })
    async retire(
      @Param('key') key: string,
      @Query() details: ChangeDetailsDto,
      @CurrentActor() actor: Actor,
    ): Promise<RuleVersionView> {
      const [rule] = await asOneRule(
        this.changes.apply({ ...details, changes: [{ kind, key, retire: true }] }, actor),
      );
      return versionViewOf(rule);
    }

    private async save(
      { effectiveFrom, reason, version, ...definition }: Fields,
      actor: Actor,
    ): Promise<RuleView> {
      const request = { effectiveFrom, reason, changes: [{ kind, definition, version }] };
      const [rule] = await asOneRule(this.changes.apply(request, actor));
      return viewOf(rule);
    }
  }
  return Routes;
}
