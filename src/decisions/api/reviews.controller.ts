import { Body, Controller, Get, Param, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { CurrentActor, Roles, SignedIn } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import {
  type AffectedPermits,
  AffectedPermitsService,
  type PermitWithShortfalls,
} from '../affected-permits.service';
import type { IssuedDecision, Recheck, Shortfall } from '../decision-types';
import { ReviewDto } from '../request/review.dto';
import { ReviewsService } from '../reviews.service';
import { Decision } from './decision.schema';

@ApiTags('Decisions')
@Controller('api/v1')
export class ReviewsController {
  constructor(
    private readonly reviews: ReviewsService,
    private readonly affected: AffectedPermitsService,
  ) {}

  @Get('decisions/:id/recheck')
  @Roles('clerk', 'engineer')
  @ApiOperation({
    summary: "Calculate a stored application again on today's bridges and rules. Stores nothing",
  })
  recheck(@Param('id') id: string): Promise<Recheck> {
    return this.reviews.recheck(id);
  }

  @Post('decisions/:id/review')
  @Roles('engineer')
  @ApiOperation({ summary: 'Approve or deny a permit that needs review. The new decision supersedes it' })
  @ApiCreatedResponse({ type: Decision })
  review(
    @Param('id') id: string,
    @Body() body: ReviewDto,
    @CurrentActor() actor: Actor,
  ): Promise<IssuedDecision> {
    return this.reviews.review(id, body, actor);
  }

  @Get('bridges/:id/affected-permits')
  @SignedIn()
  @ApiOperation({ summary: 'List the permits in force that this bridge would no longer pass' })
  affectedPermits(@Param('id') id: string): Promise<AffectedPermits> {
    return this.affected.crossing(id);
  }

  @Get('affected-permits')
  @SignedIn()
  @ApiOperation({ summary: 'List every permit in force that a bridge would no longer pass' })
  allAffectedPermits(): Promise<AffectedPermits<PermitWithShortfalls>> {
    return this.affected.all();
  }

  @Get('decisions/:id/affecting-bridges')
  @SignedIn()
  @ApiOperation({ summary: 'List the bridges that this permit would no longer pass' })
  async affectingBridges(@Param('id') id: string): Promise<{ bridges: Shortfall[] }> {
    return { bridges: await this.affected.bridgesOf(id) };
  }
}
