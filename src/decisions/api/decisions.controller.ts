import { Body, Controller, Get, Headers, HttpCode, Param, Post, Query, StreamableFile } from '@nestjs/common';
import {
  ApiBody,
  ApiCreatedResponse,
  ApiHeader,
  ApiOkResponse,
  ApiOperation,
  ApiProduces,
  ApiTags,
} from '@nestjs/swagger';
import { CurrentActor, Roles, SignedIn } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { pdfDownload } from '../../http/download';
import { ApiPage, type Page } from '../../http/paging';
import { ReasonDto } from '../../rules/rule-change.dto';
import type { DecisionInputs, DecisionSummary, IssuedDecision, Trial } from '../decision-types';
import { DecisionsService } from '../decisions.service';
import { RegisterService } from '../register.service';
import { AmendmentQuery } from '../request/amendment-query';
import { DecisionRequestDto } from '../request/decision-request.dto';
import { DecisionQuery } from '../search/decision-query';
import { Decision, RegisterLine, TrialResult } from './decision.schema';

const KEY = {
  name: 'Idempotency-Key',
  required: false,
  description: 'A repeated key returns the same decision.',
};

@ApiTags('Decisions')
@Controller('api/v1/decisions')
export class DecisionsController {
  constructor(
    private readonly decisions: DecisionsService,
    private readonly register: RegisterService,
  ) {}

  @Post('trial')
  @HttpCode(200)
  @Roles('clerk', 'engineer')
  @ApiOperation({ summary: 'Check a permit. Stores nothing' })
  @ApiBody({ type: DecisionRequestDto })
  @ApiOkResponse({ type: TrialResult })
  trial(@Body() body: unknown): Promise<Trial> {
    return this.decisions.trial(body);
  }

  @Post()
  @Roles('clerk')
  @ApiOperation({ summary: 'Decide a permit, and store the decision with its signed letter' })
  @ApiHeader(KEY)
  @ApiBody({ type: DecisionRequestDto })
  @ApiCreatedResponse({ type: Decision })
  issue(
    @Body() body: unknown,
    @CurrentActor() actor: Actor,
    @Headers(KEY.name) key?: string,
  ): Promise<IssuedDecision> {
    return this.decisions.issue(body, actor, key);
  }

  @Get()
  @SignedIn()
  @ApiOperation({ summary: 'Search the register' })
  @ApiPage(RegisterLine)
  search(@Query() query: DecisionQuery): Promise<Page<DecisionSummary>> {
    return this.register.search(query);
  }

  @Get(':id')
  @SignedIn()
  @ApiOperation({ summary: 'Get a decision by its id or number' })
  @ApiOkResponse({ type: Decision })
  get(@Param('id') id: string): Promise<IssuedDecision> {
    return this.register.get(id);
  }

  @Get(':id/letter')
  @SignedIn()
  @ApiOperation({ summary: 'Download the signed letter' })
  @ApiProduces('application/pdf')
  @ApiOkResponse({ schema: { type: 'string', format: 'binary' } })
  async letter(@Param('id') id: string): Promise<StreamableFile> {
    const { fileName, pdf } = await this.register.letter(id);
    return pdfDownload(pdf, fileName, 'inline');
  }

  @Get(':id/inputs')
  @SignedIn()
  @ApiOperation({ summary: 'Get the bridges and rules that the engine was given' })
  inputs(@Param('id') id: string): Promise<DecisionInputs> {
    return this.register.inputs(id);
  }

  @Post(':id/amend')
  @Roles('clerk')
  @ApiOperation({ summary: 'Issue a new decision that supersedes this one' })
  @ApiHeader(KEY)
  @ApiBody({ type: DecisionRequestDto })
  @ApiCreatedResponse({ type: Decision })
  amend(
    @Param('id') id: string,
    @Body() body: unknown,
    @CurrentActor() actor: Actor,
    @Query() query: AmendmentQuery,
    @Headers(KEY.name) key?: string,
  ): Promise<IssuedDecision> {
    return this.decisions.amend(id, body, actor, key, { onlyIfApproved: query.onlyIfApproved === 'true' });
  }

  @Post(':id/revoke')
  @HttpCode(200)
  @Roles('clerk', 'engineer')
  @ApiOperation({ summary: 'Revoke a permit, with a reason' })
  @ApiOkResponse({ type: Decision })
  revoke(
    @Param('id') id: string,
    @Body() body: ReasonDto,
    @CurrentActor() actor: Actor,
  ): Promise<IssuedDecision> {
    return this.decisions.revoke(id, body, actor);
  }
}
