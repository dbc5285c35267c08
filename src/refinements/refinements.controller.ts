import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiAcceptedResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { CurrentActor, Roles, SignedIn } from '../accounts/access';
import type { Actor } from '../accounts/actor';
import { type BridgeResource, resourceOf } from '../bridges/bridge-resource';
import type { Page } from '../http/paging';
import { JobStatusDto } from '../jobs/job-status.dto';
import type { JobStatus } from '../jobs/job-types';
import { AdoptionsService } from './adoptions.service';
import { RefinementRequests } from './refinement-requests';
import type { Adoption, RefinedAnalysis, RefinementSummary } from './refinement-types';
import {
  RefinementAdoptionDto,
  RefinementQuery,
  RefinementRequestDto,
  WithdrawalDto,
} from './refinement.dto';
import { RefinementsService } from './refinements.service';

@ApiTags('Refined analysis')
@Controller('api/v1/refinements')
export class RefinementsController {
  constructor(
    private readonly requests: RefinementRequests,
    private readonly refinements: RefinementsService,
    private readonly adoptions: AdoptionsService,
  ) {}

  @Post()
  @HttpCode(202)
  @Roles('engineer')
  @ApiOperation({
    summary: "Start a refined analysis of a bridge, or of a permit's vehicle on it. It takes its job's id",
  })
  @ApiAcceptedResponse({ type: JobStatusDto })
  start(@Body() body: RefinementRequestDto, @CurrentActor() actor: Actor): Promise<JobStatus> {
    return this.requests.start(body, actor);
  }

  @Get()
  @SignedIn()
  @ApiOperation({ summary: 'List finished analyses, newest first' })
  list(@Query() query: RefinementQuery): Promise<Page<RefinementSummary>> {
    return this.refinements.list(query);
  }

  @Get(':id')
  @SignedIn()
  @ApiOperation({ summary: 'An analysis, by its id or its reference. 409 until its job is done' })
  get(@Param('id') id: string): Promise<RefinedAnalysis> {
    return this.refinements.get(id);
  }

  @Post(':id/adoption')
  @Roles('engineer')
  @ApiOperation({
    summary: 'Adopt its distribution factors: a new version of the bridge, or a new decision for the permit',
  })
  adopt(
    @Param('id') id: string,
    @Body() body: RefinementAdoptionDto,
    @CurrentActor() actor: Actor,
  ): Promise<Adoption> {
    return this.adoptions.adopt(id, body, actor);
  }

  @Post('withdrawals')
  @Roles('engineer')
  @ApiOperation({ summary: "Return a bridge to the simple method's factors" })
  async withdraw(@Body() body: WithdrawalDto, @CurrentActor() actor: Actor): Promise<BridgeResource> {
    return resourceOf(await this.adoptions.withdraw(body, actor));
  }
}
