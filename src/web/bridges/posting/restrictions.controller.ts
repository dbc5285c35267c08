import { Body, Controller, Get, Param, Post, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles, SignedIn } from '../../../accounts/access';
import type { Actor } from '../../../accounts/actor';
import { bridgePath } from '../../../bridges/bridge-path';
import { BridgesService } from '../../../bridges/bridges.service';
import { RestrictionsService } from '../../../bridges/restrictions.service';
import { AffectedPermitsService } from '../../../decisions/affected-permits.service';
import { Calendar } from '../../../settings/calendar';
import { Form, type FormValues } from '../../pages/form';
import { Pages } from '../../pages/pages';
import { afterChange } from '../after-change';
import { typedNumber } from './typed-number';

const TEMPLATE = 'postings/restrictions';

@ApiExcludeController()
@Controller('bridges/:id/restrictions')
export class RestrictionPages {
  constructor(
    private readonly pages: Pages,
    private readonly bridges: BridgesService,
    private readonly restrictions: RestrictionsService,
    private readonly affected: AffectedPermitsService,
    private readonly calendar: Calendar,
  ) {}

  @Get()
  @SignedIn()
  async show(@Param('id') id: string, @Res() response: Response): Promise<void> {
    const form = new Form({ kind: 'closure', firstDay: this.calendar.today() });
    this.pages.send(response, TEMPLATE, { ...(await this.context(id)), form });
  }

  @Post()
  @Roles('engineer')
  add(
    @Param('id') id: string,
    @Body() values: FormValues,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    return this.pages.submit(
      response,
      { template: TEMPLATE, values, context: () => this.context(id) },
      async () => {
        const request = { ...values, maxGrossTons: typedNumber(values, 'maxGrossTons') };
        const { bridgeId, kind } = await this.restrictions.add(id, request, actor);
        const done = `The ${kind.replace('-', ' ')} is saved.`;
        this.pages.redirect(response, ...(await afterChange(this.affected, bridgeId, done, 'restrictions')));
      },
    );
  }

  @Post(':restriction/lift')
  @Roles('engineer')
  lift(
    @Param('id') id: string,
    @Param('restriction') restriction: string,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    return this.pages.submit(
      response,
      { template: TEMPLATE, values: {}, context: () => this.context(id) },
      async () => {
        const { bridgeId, kind } = await this.restrictions.lift(id, Number(restriction), actor);
        this.pages.redirect(
          response,
          bridgePath(bridgeId, 'restrictions'),
          `The ${kind.replace('-', ' ')} is lifted.`,
        );
      },
    );
  }

  private async context(id: string): Promise<object> {
    return { stored: await this.bridges.get(id), restrictions: await this.restrictions.of(id) };
  }
}
