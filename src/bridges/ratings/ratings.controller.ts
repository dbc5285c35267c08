import { Controller, Get, Param } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { SignedIn } from '../../accounts/access';
import { RulesService } from '../../rules/rules.service';
import { BridgesService } from '../bridges.service';
import { type ComparedRatings, compareRatings } from './compare-ratings';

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
    return { ...compareRatings(bridge, (await this.rules.inForce()).rules), version };
  }
}
