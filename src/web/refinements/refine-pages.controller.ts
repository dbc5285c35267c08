import { Body, Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import type { StoredBridge } from '../../bridges/bridge-types';
import { BridgesService } from '../../bridges/bridges.service';
import { AffectedPermitsService } from '../../decisions/affected-permits.service';
import { RegisterService } from '../../decisions/register.service';
import { GRILLAGE_LIMITS } from '../../engine/analysis/grillage/grillage-limits';
import { PLATE_LIMITS } from '../../engine/analysis/plate/plate-limits';
import { AdoptionsService } from '../../refinements/adoptions.service';
import { RefinementRequests } from '../../refinements/refinement-requests';
import { RefinementsService } from '../../refinements/refinements.service';
import { afterChange } from '../bridges/after-change';
import { Form, type FormValues, textOf } from '../pages/form';
import { Pages } from '../pages/pages';
import { CROSS_SECTION_FIELDS, requestFrom, startingValues } from './refine-form';

const TEMPLATE = 'refinements/refine';

@ApiExcludeController()
@Controller('bridges/:id/refine')
@Roles('engineer')
export class RefinePagesController {
  constructor(
    private readonly bridges: BridgesService,
    private readonly register: RegisterService,
    private readonly requests: RefinementRequests,
    private readonly refinements: RefinementsService,
    private readonly adoptions: AdoptionsService,
    private readonly affected: AffectedPermitsService,
    private readonly pages: Pages,
  ) {}

  @Get()
  async show(@Param('id') id: string, @Query() query: FormValues, @Res() response: Response): Promise<void> {
    const stored = await this.bridges.get(id);
    this.pages.send(response, TEMPLATE, {
      ...(await this.context(stored, query)),
      form: new Form(startingValues(stored)),
    });
  }

  @Post()
  async start(
    @Param('id') id: string,
    @Query() query: FormValues,
    @Body() values: FormValues,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    const stored = await this.bridges.get(id);
    await this.pages.submit(
      response,
      { template: TEMPLATE, values, context: () => this.context(stored, query) },
      async () => {
        const job = await this.requests.start(
          requestFrom(values, stored.bridge.id, textOf(query, 'permit')),
          actor,
        );
        this.pages.redirect(response, `/jobs/${job.id}`);
      },
    );
  }

  @Post('withdraw')
  async withdraw(
    @Param('id') id: string,
    @Body() body: FormValues,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    const stored = await this.bridges.get(id);
    const request = {
      bridgeId: stored.bridge.id,
      bridgeVersion: Number(textOf(body, 'bridgeVersion')),
      reason: textOf(body, 'reason'),
    };
    const values = { ...startingValues(stored), reason: request.reason };
    await this.pages.submit(
      response,
      { template: TEMPLATE, values, context: () => this.context(stored, {}) },
      async () => {
        await this.adoptions.withdraw(request, actor);
        this.pages.redirect(
          response,
          ...(await afterChange(
            this.affected,
            request.bridgeId,
            'The bridge is rated by the simple method again.',
          )),
        );
      },
    );
  }

  private async context({ bridge, version }: StoredBridge, query: FormValues): Promise<object> {
    const permit = textOf(query, 'permit');
    return {
      bridge,
      version,
      fields: CROSS_SECTION_FIELDS,
      limits: { plate: PLATE_LIMITS, grillage: GRILLAGE_LIMITS },
      permit: permit && (await this.register.get(permit)),
      earlier: await this.refinements.list({ bridge: bridge.id, page: textOf(query, 'page') || 1 }),
    };
  }
}
