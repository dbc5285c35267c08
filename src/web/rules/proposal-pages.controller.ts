import { Body, Controller, Get, Param, Post, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { ProposalsService } from '../../rules/proposals.service';
import { Calendar } from '../../settings/calendar';
import { Form, type FormValues, textOf } from '../pages/form';
import { Pages } from '../pages/pages';

const TEMPLATE = 'rules/proposal';

@ApiExcludeController()
@Controller('admin/rules/proposals/:id')
export class ProposalPagesController {
  constructor(
    private readonly pages: Pages,
    private readonly proposals: ProposalsService,
    private readonly calendar: Calendar,
  ) {}

  @Get()
  @Roles('administrator', 'engineer')
  async show(@Param('id') id: string, @Res() response: Response): Promise<void> {
    const form = new Form({ effectiveFrom: this.calendar.today() });
    this.pages.send(response, TEMPLATE, { proposal: await this.proposals.get(id), form });
  }

  @Post('preview')
  @Roles('administrator', 'engineer')
  preview(@Param('id') id: string, @Body() body: FormValues, @Res() response: Response): Promise<void> {
    return this.submit(id, body, response, async () => {
      const preview = await this.proposals.preview(id, textOf(body, 'effectiveFrom'));
      this.pages.send(response, 'rules/preview', { proposal: await this.proposals.get(id), preview });
    });
  }

  @Post('adopt')
  @Roles('administrator')
  adopt(
    @Param('id') id: string,
    @Body() body: FormValues,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    return this.submit(id, body, response, async () => {
      const adoption = {
        effectiveFrom: textOf(body, 'effectiveFrom'),
        fingerprint: textOf(body, 'fingerprint'),
      };
      const { title } = await this.proposals.adopt(id, adoption, actor);
      this.pages.redirect(response, '/admin/rules', `Adopted: ${title}`);
    });
  }

  @Post('decline')
  @Roles('administrator')
  decline(
    @Param('id') id: string,
    @Body() body: FormValues,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    return this.submit(id, body, response, async () => {
      const { title } = await this.proposals.decline(id, { reason: textOf(body, 'reason') }, actor);
      this.pages.redirect(response, '/admin/rules', `Declined: ${title}`);
    });
  }

  private submit(
    id: string,
    body: FormValues,
    response: Response,
    action: () => Promise<void>,
  ): Promise<void> {
    const values = { effectiveFrom: this.calendar.today(), ...body };
    const context = async (): Promise<object> => ({ proposal: await this.proposals.get(id) });
    return this.pages.submit(response, { template: TEMPLATE, values, context }, action);
  }
}
