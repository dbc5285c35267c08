import { Body, Controller, Get, Param, Post, Query, Res, type StreamableFile } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { describeProblem } from '../../engine/input-error';
import { PageQuery } from '../../http/paging';
import { CalibrationsService, isQuick } from '../../traffic/calibrations.service';
import { FactorProposals } from '../../traffic/factor-proposals';
import { ReportsService } from '../../traffic/reports.service';
import { StudiesService } from '../../traffic/studies.service';
import { filledIn, Form, type FormValues, refusalOf, textOf } from '../pages/form';
import { Pages } from '../pages/pages';
import { calibrationBody, CHOICES, kindIn, resultView, withUsualValues } from './calibration-form';

/** A quick calibration is done by then, and needs no progress page. */
const WAIT_MS = 1500;

@ApiExcludeController()
@Controller('calibration')
@Roles('engineer')
export class CalibrationPagesController {
  constructor(
    private readonly pages: Pages,
    private readonly calibrations: CalibrationsService,
    private readonly studies: StudiesService,
    private readonly proposals: FactorProposals,
    private readonly reports: ReportsService,
  ) {}

  /** The page asks for itself again as its form changes, and swaps in the trial. */
  @Get()
  async form(@Query() query: FormValues, @Res() response: Response): Promise<void> {
    const values = withUsualValues(query);
    const choices = await this.choices(values);
    // A site left over from another study is no choice at all.
    if (!choices.sites.some(({ value }) => value === textOf(values, 'site'))) delete values.site;
    this.pages.send(response, 'traffic/calibrate', {
      ...choices,
      ...(await this.trial(values)),
      form: new Form(values),
    });
  }

  @Post()
  start(@Body() values: FormValues, @CurrentActor() actor: Actor, @Res() response: Response): Promise<void> {
    return this.pages.submit(
      response,
      { template: 'traffic/calibrate', values, context: () => this.choices(values) },
      async () => {
        const { id, resultPath } = await this.calibrations.start(calibrationBody(values), actor);
        await this.calibrations.status(id, WAIT_MS);
        this.pages.redirect(response, resultPath);
      },
    );
  }

  @Get('saved')
  async saved(@Query() query: PageQuery, @Res() response: Response): Promise<void> {
    this.pages.send(response, 'traffic/calibrations', { list: await this.calibrations.list(query) });
  }

  @Get(':id')
  @Roles('engineer', 'administrator')
  async result(@Param('id') id: string, @Res() response: Response): Promise<void> {
    if ((await this.calibrations.status(id)).state !== 'done')
      return this.pages.redirect(response, `/jobs/${id}`);
    this.pages.send(response, 'traffic/calibration', await this.view(id));
  }

  @Get(':id/report')
  @Roles('engineer', 'administrator')
  report(@Param('id') id: string): Promise<StreamableFile> {
    return this.reports.ofCalibration(id);
  }

  @Post(':id/propose')
  propose(
    @Param('id') id: string,
    @Body() values: FormValues,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    return this.pages.submit(
      response,
      { template: 'traffic/calibration', values, context: () => this.view(id) },
      async () => {
        const proposal = await this.proposals.propose(id, filledIn(values, ['reason']), actor);
        this.pages.redirect(
          response,
          `/admin/rules/proposals/${proposal.id}`,
          'Proposed. Nothing changes until an administrator adopts it.',
        );
      },
    );
  }

  private async view(id: string): Promise<object> {
    const request = await this.calibrations.request(id);
    const again = new URLSearchParams(
      Object.entries(request).map(([name, value]): [string, string] => [name, String(value)]),
    );
    return {
      job: await this.calibrations.status(id),
      result: resultView(await this.calibrations.result(id)),
      again: again.toString(),
    };
  }

  private async trial(values: FormValues): Promise<object> {
    if (!isQuick(filledIn(values, ['kind', 'bridges']))) return {};
    try {
      return { result: resultView(await this.calibrations.trial(calibrationBody(values))) };
    } catch (error) {
      const refusal = refusalOf(error);
      if (!refusal) throw error;
      return {
        trialProblems: refusal.problems.map(({ message, field }) =>
          /^[a-z]/.test(message) ? describeProblem({ field, message }) : message,
        ),
      };
    }
  }

  private async choices(
    values: FormValues,
  ): Promise<{ sites: { value: string }[] } & Record<string, unknown>> {
    const done = (await this.studies.list({ page: 1, pageSize: 500 })).items.filter(
      ({ state }) => state === 'done',
    );
    const chosen = done.find(({ id }) => id === textOf(values, 'study'));
    const outcome = chosen && (await this.studies.outcome(chosen.id));
    const sites =
      outcome && 'study' in outcome
        ? outcome.study.sites.map(({ name }) => ({ value: name, label: name }))
        : [];
    const studies = done.map(({ id, title, submittedAt }) => ({
      value: id,
      label: `${title} (${submittedAt.slice(0, 10)})`,
    }));
    return { ...CHOICES, kind: kindIn(values), studies, sites };
  }
}
