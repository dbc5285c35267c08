import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { CurrentActor, Roles, SignedIn } from '../accounts/access';
import type { Actor } from '../accounts/actor';
import { DayQuery, RuleChangesDto } from './rule-change.dto';
import { RuleChangesService, type RulesPreview } from './rule-changes.service';
import { type RuleVersionView, versionViewOf } from './rule-controller';
import type { RulesInForce } from './rule-types';
import { RulesService } from './rules.service';

@ApiTags('Rules')
@Controller('api/v1/rules')
export class RulesController {
  constructor(
    private readonly rules: RulesService,
    private readonly changes: RuleChangesService,
  ) {}

  @Get()
  @SignedIn()
  @ApiOperation({ summary: 'Get the whole rule set in force, as the engine takes it' })
  inForce(@Query() query: DayQuery): Promise<RulesInForce> {
    return this.rules.inForce(query.on);
  }

  @Post('preview')
  @HttpCode(200)
  @Roles('administrator', 'engineer')
  @ApiOperation({ summary: 'List the postings that would change. Stores nothing' })
  preview(@Body() body: RuleChangesDto): Promise<RulesPreview> {
    return this.changes.preview(body);
  }

  @Post('changes')
  @Roles('administrator')
  @ApiOperation({ summary: 'Change several rules together' })
  async apply(
    @Body() body: RuleChangesDto,
    @CurrentActor() actor: Actor,
  ): Promise<{ versions: RuleVersionView[] }> {
    return { versions: (await this.changes.apply(body, actor)).map(versionViewOf) };
  }
}
