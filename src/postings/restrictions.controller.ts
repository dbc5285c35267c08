import { Body, Controller, Delete, Get, Param, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { CurrentActor, Roles, SignedIn } from '../accounts/access';
import type { Actor } from '../accounts/actor';
import { RestrictionRequest, RestrictionResource } from '../bridges/restriction.dto';
import { RestrictionsService } from '../bridges/restrictions.service';
import { AffectedPermitsService } from '../decisions/affected-permits.service';
import type { AffectedPermit } from '../decisions/decision-types';

@ApiTags('Postings')
@Controller('api/v1/bridges/:id/restrictions')
export class RestrictionsController {
  constructor(
    private readonly restrictions: RestrictionsService,
    private readonly affected: AffectedPermitsService,
  ) {}

  @Get()
  @SignedIn()
  @ApiOperation({ summary: "A bridge's temporary closures and weight limits, newest first" })
  @ApiOkResponse({ type: [RestrictionResource] })
  list(@Param('id') id: string): Promise<RestrictionResource[]> {
    return this.restrictions.of(id);
  }

  @Post()
  @Roles('engineer')
  @ApiOperation({
    summary: 'Close or limit a bridge for some days',
    description: '`affectedPermits` lists the permits that would no longer pass.',
  })
  @ApiCreatedResponse({ type: RestrictionResource })
  async add(
    @Param('id') id: string,
    @Body() request: RestrictionRequest,
    @CurrentActor() actor: Actor,
  ): Promise<RestrictionResource & { affectedPermits: AffectedPermit[] }> {
    const restriction = await this.restrictions.add(id, request, actor);
    return { ...restriction, affectedPermits: (await this.affected.crossing(restriction.bridgeId)).permits };
  }

  @Delete(':restriction')
  @Roles('engineer')
  @ApiOperation({ summary: 'Lift a closure or weight limit' })
  @ApiOkResponse({ type: RestrictionResource })
  lift(
    @Param('id') id: string,
    @Param('restriction') restriction: string,
    @CurrentActor() actor: Actor,
  ): Promise<RestrictionResource> {
    return this.restrictions.lift(id, Number(restriction), actor);
  }
}
