import { Controller, Get, Post, Query, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles, SignedIn } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { BridgeQuery } from '../../bridges/bridge-query';
import { BridgesService } from '../../bridges/bridges.service';
import { ExampleBridges } from '../../bridges/example-bridges.service';
import { RestrictionsService } from '../../bridges/restrictions.service';
import { plural } from '../pages/filters';
import { Form } from '../pages/form';
import { Pages } from '../pages/pages';

@ApiExcludeController()
@Controller()
export class BridgeListPages {
  constructor(
    private readonly pages: Pages,
    private readonly bridges: BridgesService,
    private readonly restrictions: RestrictionsService,
    private readonly examples: ExampleBridges,
  ) {}

  @Get('bridges')
  @SignedIn()
  async list(@Query() query: BridgeQuery, @Res() response: Response): Promise<void> {
    this.pages.send(response, 'bridges/list', {
      list: await this.bridges.search(query),
      examples: await this.examples.count(),
      restricted: await this.restrictions.today(),
      filtered: Boolean(query.q ?? query.status ?? query.basis),
      form: new Form(query),
    });
  }

  @Get('example-bridges/remove')
  @Roles('engineer', 'administrator')
  async confirmRemoval(@Res() response: Response): Promise<void> {
    this.pages.send(response, 'bridges/remove-examples', { examples: await this.examples.count() });
  }

  @Post('example-bridges/remove')
  @Roles('engineer', 'administrator')
  async removeExamples(@CurrentActor() actor: Actor, @Res() response: Response): Promise<void> {
    const { removed } = await this.examples.remove(actor);
    this.pages.redirect(response, '/bridges', `Removed ${plural(removed, 'example bridge')}.`);
  }
}
