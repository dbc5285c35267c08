import { Body, Controller, Get, NotFoundException, Param, Post, Query, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { TRUCK_CLASSES } from '../../engine/rating/rules/rule-set';
import { ProposalsService } from '../../rules/proposals.service';
import { asOneRule } from '../../rules/read-changes';
import { RuleCatalog } from '../../rules/rule-catalog.service';
import { RuleChangesService } from '../../rules/rule-changes.service';
import { KINDS, RULE_KINDS } from '../../rules/rule-kinds';
import type { RuleKind } from '../../rules/rule-types';
import { RulesService } from '../../rules/rules.service';
import type { StoredRule } from '../../rules/stored-rule.entity';
import { holdingOn } from '../../rules/timeline';
import { Calendar } from '../../settings/calendar';
import { Form, type FormValues, textOf } from '../pages/form';
import { Pages } from '../pages/pages';
import { readRuleForm } from './rule-form';

function kindOf(text: string): RuleKind {
  const kind = KINDS.find((known) => known === text);
  if (!kind) throw new NotFoundException('There is no such kind of rule.');
  return kind;
}

@ApiExcludeController()
@Controller('admin/rules')
export class RulePagesController {
  constructor(
    private readonly pages: Pages,
    private readonly rules: RulesService,
    private readonly catalog: RuleCatalog,
    private readonly changes: RuleChangesService,
    private readonly proposals: ProposalsService,
    private readonly calendar: Calendar,
  ) {}

  @Get()
  @Roles('administrator', 'engineer')
  async list(@Res() response: Response): Promise<void> {
    this.pages.send(response, 'rules/list', {
      ruleSet: this.rules.base,
      trucks: await this.catalog.holding('legal-truck'),
      categories: await this.catalog.holding('permit-category'),
      factors: await this.catalog.holding('load-factor'),
      scheduled: await this.catalog.scheduled(),
      retired: await this.catalog.retired(),
      proposals: await this.proposals.list({ status: 'open' }),
    });
  }

  @Get('edit/:kind')
  @Roles('administrator')
  async edit(
    @Param('kind') name: string,
    @Query() query: FormValues,
    @Res() response: Response,
  ): Promise<void> {
    const context = await this.formContext(kindOf(name), textOf(query, 'key'));
    const effectiveFrom = this.calendar.today();
    const shown = holdingOn(context.history.toReversed(), effectiveFrom).at(0) ?? context.history.at(0);
    const form = new Form({ ...shown?.definition, version: context.history.length, effectiveFrom });
    this.pages.send(response, 'rules/edit', { ...context, form });
  }

  /** The form leads to the preview, and the preview sends the form again with its fingerprint. */
  @Post('edit/:kind')
  @Roles('administrator')
  async change(
    @Param('kind') name: string,
    @Query() query: FormValues,
    @Body() body: FormValues = {},
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    const kind = kindOf(name);
    const { values, request } = readRuleForm(kind, body, textOf(body, 'retire') === 'true');
    const context = await this.formContext(kind, textOf(query, 'key'));
    if (textOf(body, 'back'))
      return this.pages.send(response, 'rules/edit', { ...context, form: new Form(values) });
    await this.pages.submit(response, { template: 'rules/edit', values, context }, async () => {
      const fingerprint = textOf(body, 'fingerprint');
      if (fingerprint) {
        const [{ definition, version, retired }] = await asOneRule(
          this.changes.apply({ ...request, fingerprint }, actor),
        );
        return this.pages.redirect(
          response,
          '/admin/rules',
          `${retired ? 'Saved the retirement' : `Saved version ${version}`} of ${definition.name}.`,
        );
      }
      const preview = await asOneRule(this.changes.preview(request));
      this.pages.send(response, 'rules/preview', { preview, typed: Object.entries(body) });
    });
  }

  private async formContext(
    kind: RuleKind,
    key: string,
  ): Promise<{ history: StoredRule[] } & Record<string, unknown>> {
    const coming = (await this.catalog.scheduled()).filter(
      (rule) => rule.kind === 'load-factor' && !rule.retired,
    );
    const factors = [...coming, ...(await this.catalog.holding('load-factor'))];
    return {
      kind,
      key,
      noun: RULE_KINDS[kind].label.toLowerCase(),
      history: key ? await this.catalog.history(kind, key) : [],
      factors: [...new Map(factors.map((rule) => [rule.key, rule.definition])).values()],
      truckClasses: TRUCK_CLASSES,
    };
  }
}
