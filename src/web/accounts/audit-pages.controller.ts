import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { Roles } from '../../accounts/access';
import { AuditLog } from '../../audit/audit-log';
import { AuditQuery } from '../../audit/audit.dto';
import { validateInput } from '../../http/validation';
import { filledIn, Form, type FormValues } from '../pages/form';
import { Pages } from '../pages/pages';
import { compareFields } from './compare-fields';

@ApiExcludeController()
@Controller('admin/audit')
@Roles('administrator')
export class AuditPagesController {
  constructor(
    private readonly pages: Pages,
    private readonly log: AuditLog,
  ) {}

  @Get()
  async list(@Query() query: FormValues, @Res() response: Response): Promise<void> {
    const values = filledIn(query, ['actor', 'action', 'subject', 'from', 'to', 'page']);
    const context = { actions: (await this.log.actions()).map((value) => ({ value, label: value })) };
    await this.pages.submit(response, { template: 'accounts/audit', values, context }, async () => {
      const list = await this.log.search(validateInput(AuditQuery, values));
      this.pages.send(response, 'accounts/audit', { ...context, list, form: new Form(values) });
    });
  }

  @Get('verification')
  async verify(@Res() response: Response): Promise<void> {
    this.pages.send(response, 'accounts/audit-verification', { result: await this.log.verify() });
  }

  @Get(':sequence')
  async show(@Param('sequence') sequence: string, @Res() response: Response): Promise<void> {
    const entry = await this.log.get(sequence);
    this.pages.send(response, 'accounts/audit-entry', { entry, ...compareFields(entry.before, entry.after) });
  }
}
