import { Controller, Get, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, SignedIn } from '../../accounts/access';
import { type Actor, hasRole } from '../../accounts/actor';
import { BridgesService } from '../../bridges/bridges.service';
import { RegisterService } from '../../decisions/register.service';
import { Pages } from '../pages/pages';

@ApiExcludeController()
@SignedIn()
@Controller()
export class HomeController {
  constructor(
    private readonly pages: Pages,
    private readonly register: RegisterService,
    private readonly bridges: BridgesService,
  ) {}

  @Get()
  async home(@CurrentActor() actor: Actor, @Res() response: Response): Promise<void> {
    this.pages.send(response, 'home/home', {
      bridgeCount: await this.bridges.count(),
      waiting: hasRole(actor, 'engineer') && (await this.register.countAwaitingReview()),
      latest: hasRole(actor, 'clerk', 'engineer') && (await this.register.search({ pageSize: 5 })),
    });
  }
}
