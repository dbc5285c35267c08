import { Controller, Get, Param, UnprocessableEntityException } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { SignedIn } from '../../accounts/access';
import { RulesService } from '../../rules/rules.service';
import { BridgesService } from '../bridges.service';
import { type ComparedRatings, compareRatings } from './compare-ratings';
import { tryRating } from './try-rating';

@ApiTags('Bridges')
@Controller('api/v1/bridges/:id/rating')
export class RatingsController {
  constructor(
    private readonly bridges: BridgesService,
    private readonly rules: RulesService,
  ) {}

  @Get()
  @SignedIn()
  @ApiOperation({ summary: "A bridge's rating under today's rules, with every section's working" })
  @ApiOkResponse({
    description: 'A bridge of `spancheck rate`, with `otherRules` and the HS20 `loadFactorRating` beside it.',
    schema: { type: 'object' },
  })
  async rate(@Param('id') id: string): Promise<ComparedRatings & { version: number }> {
    const { bridge, version } = await this.bridges.get(id);
    const { rules } = await this.rules.inForce();
    const { rated, failure } = tryRating(() => compareRatings(bridge, rules));
    if (!rated) throw new UnprocessableEntityException(failure);
    return { ...rated, version };
  }
}
