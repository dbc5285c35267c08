import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { CurrentActor, Roles } from '../accounts/access';
import type { Actor } from '../accounts/actor';
import type { Page } from '../http/paging';
import { AdoptionDto, ProposalDto, ProposalQuery } from './proposal.dto';
import type { Proposal } from './proposal.entity';
import { ProposalsService } from './proposals.service';
import { DayQuery, ReasonDto } from './rule-change.dto';
import type { RulesPreview } from './rule-changes.service';

@ApiTags('Rules')
@Controller('api/v1/rule-proposals')
export class ProposalsController {
  constructor(private readonly proposals: ProposalsService) {}

  @Get()
  @Roles('engineer', 'administrator')
  @ApiOperation({ summary: 'List proposals, newest first' })
  list(@Query() query: ProposalQuery): Promise<Page<Proposal>> {
    return this.proposals.list(query);
  }

  @Post()
  @Roles('engineer')
  @ApiOperation({ summary: 'Propose changes to the rules' })
  propose(@Body() body: ProposalDto, @CurrentActor() actor: Actor): Promise<Proposal> {
    return this.proposals.propose(body, actor);
  }

  @Get(':id')
  @Roles('engineer', 'administrator')
  @ApiOperation({ summary: 'Get a proposal' })
  get(@Param('id') id: string): Promise<Proposal> {
    return this.proposals.get(id);
  }

  @Get(':id/preview')
  @Roles('engineer', 'administrator')
  @ApiOperation({ summary: 'List the postings that would change if it took effect on a day' })
  preview(@Param('id') id: string, @Query() query: DayQuery): Promise<RulesPreview> {
    return this.proposals.preview(id, query.on);
  }

  @Post(':id/adopt')
  @HttpCode(200)
  @Roles('administrator')
  @ApiOperation({ summary: 'Adopt a proposal after its preview' })
  adopt(@Param('id') id: string, @Body() body: AdoptionDto, @CurrentActor() actor: Actor): Promise<Proposal> {
    return this.proposals.adopt(id, body, actor);
  }

  @Post(':id/decline')
  @HttpCode(200)
  @Roles('administrator')
  @ApiOperation({ summary: 'Decline a proposal' })
  decline(@Param('id') id: string, @Body() body: ReasonDto, @CurrentActor() actor: Actor): Promise<Proposal> {
    return this.proposals.decline(id, body, actor);
  }
}
