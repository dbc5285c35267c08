import { Body, Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles, SignedIn } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { AffectedPermitsService } from '../../decisions/affected-permits.service';
import { DECISION_STATUSES } from '../../decisions/decision-status';
import { DecisionsService } from '../../decisions/decisions.service';
import { RegisterService } from '../../decisions/register.service';
import { RulesService } from '../../rules/rules.service';
import { filledIn, Form, type FormValues } from '../pages/form';
import { Pages } from '../pages/pages';
import { refuseUnlessOpenTo } from './permit-actions';
import { truckView } from './truck-view';

const FILTERS = ['q', 'status', 'category', 'bridge', 'issuedFrom', 'issuedTo', 'page'];

@ApiExcludeController()
@SignedIn()
@Controller('permits')
export class RegisterController {
  constructor(
    private readonly pages: Pages,
    private readonly register: RegisterService,
    private readonly decisions: DecisionsService,
    private readonly rules: RulesService,
    private readonly affected: AffectedPermitsService,
  ) {}

  @Get()
  async search(@Query() query: FormValues, @Res() response: Response): Promise<void> {
    const template = 'permits/register';
    const values = filledIn(query, FILTERS);
    const { rules } = await this.rules.inForce();
    const context = {
      statuses: DECISION_STATUSES,
      categories: rules.permitCategories,
      filtered: Object.keys(values).length > 0,
    };
    await this.pages.submit(response, { template, values, context }, async () => {
      const permits = await this.register.search({ ...values, pageSize: 25 });
      this.pages.send(response, template, { ...context, permits, form: new Form(values) });
    });
  }

  @Get('affected')
  @Roles('clerk', 'engineer')
  async listAffected(@Res() response: Response): Promise<void> {
    this.pages.send(response, 'permits/affected', { affected: await this.affected.all() });
  }

  @Get(':id')
  async show(@Param('id') id: string, @Res() response: Response): Promise<void> {
    const permit = await this.register.get(id);
    this.pages.send(response, 'permits/permit', {
      permit,
      truck: truckView(permit.vehicle, permit.legalWeight),
      // Screening the whole network takes too long for this page.
      shortfalls: permit.coversNetwork ? [] : await this.affected.bridgesOf(id),
    });
  }

  @Get(':id/letter')
  async letter(@Param('id') id: string, @Res() response: Response): Promise<void> {
    const { fileName, pdf } = await this.register.letter(id);
    response.attachment(fileName).send(pdf);
  }

  @Get(':id/revoke')
  @Roles('clerk', 'engineer')
  async askToRevoke(@Param('id') id: string, @Res() response: Response): Promise<void> {
    this.pages.send(response, 'permits/revoke', {
      permit: refuseUnlessOpenTo('revoke', await this.register.get(id)),
    });
  }

  @Post(':id/revoke')
  @Roles('clerk', 'engineer')
  async revoke(
    @Param('id') id: string,
    @Body() values: FormValues = {},
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    const context = async (): Promise<object> => ({ permit: await this.register.get(id) });
    await this.pages.submit(response, { template: 'permits/revoke', values, context }, async () => {
      const { number } = await this.decisions.revoke(id, filledIn(values, ['reason']), actor);
      this.pages.redirect(response, `/permits/${id}`, `${number} is revoked.`);
    });
  }
}
