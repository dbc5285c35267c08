import { randomUUID } from 'node:crypto';
import { Body, Controller, ForbiddenException, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles } from '../../accounts/access';
import { type Actor, hasRole } from '../../accounts/actor';
import { isGranted } from '../../decisions/decision-status';
import type { IssuedDecision, Trial } from '../../decisions/decision-types';
import { DecisionsService } from '../../decisions/decisions.service';
import { RegisterService } from '../../decisions/register.service';
import { UnapprovedAmendment } from '../../decisions/unapproved-amendment';
import { fingerprintOf } from '../../rules/fingerprint';
import { Calendar } from '../../settings/calendar';
import { filledIn, Form, type FormValues, listOf, textOf } from '../pages/form';
import { Pages } from '../pages/pages';
import { type Draft, draftOf, postedDraft, requestOf } from './draft';
import { DraftView } from './draft-view';
import { refuseUnlessOpenTo } from './permit-actions';
import { RouteEditor } from './route-editor';
import { VehicleEditor } from './vehicle-editor';

const TEMPLATE = 'permits/form';

@ApiExcludeController()
@Roles('clerk', 'engineer')
@Controller('permits')
export class PermitFormController {
  constructor(
    private readonly pages: Pages,
    private readonly view: DraftView,
    private readonly vehicles: VehicleEditor,
    private readonly routes: RouteEditor,
    private readonly decisions: DecisionsService,
    private readonly register: RegisterService,
    private readonly calendar: Calendar,
  ) {}

  @Get('new')
  async start(@Query() query: FormValues, @Res() response: Response): Promise<void> {
    const copy = textOf(query, 'copy');
    const copied = copy ? await this.register.get(copy) : undefined;
    const draft = copied
      ? { ...draftOf(copied.application), validTo: '' }
      : postedDraft(filledIn(query, ['category', 'network', 'crawl', 'savedVehicle', 'savedRoute']));
    draft.validFrom = this.calendar.today();
    await this.routes.follow(draft, listOf(query, 'route'));
    if (draft.savedVehicle) await this.vehicles.use(draft);
    if (draft.savedRoute) await this.routes.use(draft);
    await this.show(response, draft, { copied });
  }

  @Post('new')
  submit(
    @Body() body: FormValues = {},
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    // The map and a screening send what they know in a form, as it may be too long for an address.
    if (textOf(body, 'do') === 'start') {
      return this.show(response, { ...postedDraft(body), validFrom: this.calendar.today() }, {});
    }
    return this.checkOrIssue(response, body, actor);
  }

  @Get(':id/amend')
  @Roles('clerk')
  async startAmendment(@Param('id') id: string, @Res() response: Response): Promise<void> {
    const amended = refuseUnlessOpenTo('amend', await this.register.get(id));
    await this.show(response, draftOf(amended.application), { amended });
  }

  @Post(':id/amend')
  @Roles('clerk')
  async amend(
    @Param('id') id: string,
    @Body() body: FormValues = {},
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    await this.checkOrIssue(response, body, actor, await this.register.get(id));
  }

  private async show(response: Response, draft: Draft, context: object): Promise<void> {
    this.pages.send(response, TEMPLATE, {
      ...(await this.view.whole(draft)),
      ...context,
      form: new Form(draft),
    });
  }

  private checkOrIssue(
    response: Response,
    body: FormValues,
    actor: Actor,
    amended?: IssuedDecision,
  ): Promise<void> {
    const action = textOf(body, 'do');
    const issuing = action === 'issue' || action === 'end-permit';
    if (issuing && !hasRole(actor, 'clerk')) throw new ForbiddenException('Issuing needs the clerk role.');
    const draft = postedDraft(body);
    const context = async (): Promise<object> => ({ ...(await this.view.whole(draft)), amended });
    return this.pages.submit(response, { template: TEMPLATE, values: draft, context }, async () => {
      // What is still in a paste box is part of the application: leaving it out would skip a bridge.
      await this.vehicles.takeLeftPaste(draft);
      if (draft.pastedBridges) await this.routes.paste(draft);
      const request = requestOf(draft, issuing);
      const showTrial = (trial: Trial): Promise<void> =>
        this.show(response, { ...draft, key: randomUUID() }, { amended, trial });
      if (!issuing) return showTrial(await this.decisions.trial(request));
      // The same form with other contents, as after going back, is another application.
      const key = fingerprintOf([draft.key, request]);
      try {
        const onlyIfApproved = amended && isGranted(amended.status) && action !== 'end-permit';
        const { id, number } = amended
          ? await this.decisions.amend(amended.id, request, actor, key, { onlyIfApproved })
          : await this.decisions.issue(request, actor, key);
        this.pages.redirect(response, `/permits/${id}`, {
          kind: 'info',
          text: `${number} is in the register, and its letter is signed.`,
        });
      } catch (error) {
        if (!(error instanceof UnapprovedAmendment)) throw error;
        response.status(error.getStatus());
        await showTrial(error.trial);
      }
    });
  }
}
