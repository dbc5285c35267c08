import { Body, Controller, Get, Param, Post, Query, Res, UploadedFile } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { checkLegalWeight } from '../../engine/rating/permits/legal-weight';
import { isApproval, type Outcome, OUTCOMES } from '../../engine/rating/results';
import { TakesFile } from '../../http/file-upload';
import { pageOf } from '../../http/paging';
import { JobsService } from '../../jobs/jobs.service';
import { SelectionQuery } from '../../network/screening.dto';
import { ScreeningsService } from '../../network/screenings.service';
import { RulesService } from '../../rules/rules.service';
import { Form, type FormValues } from '../pages/form';
import { Pages } from '../pages/pages';
import { typedVehicle } from '../permits/draft';
import { truckView } from '../permits/truck-view';
import { ScreeningForm } from './screening-form';

const TEMPLATE = 'network/screen';

@ApiExcludeController()
@Roles('clerk', 'engineer')
@Controller('screen')
export class ScreeningPagesController {
  constructor(
    private readonly pages: Pages,
    private readonly form: ScreeningForm,
    private readonly screenings: ScreeningsService,
    private readonly rules: RulesService,
    private readonly jobs: JobsService,
  ) {}

  @Get()
  async start(@Res() response: Response): Promise<void> {
    const choices = await this.form.choices();
    const source = choices.savedVehicles.length > 0 ? 'saved' : 'pasted';
    this.pages.send(response, TEMPLATE, { ...choices, form: new Form({ source }) });
  }

  @Post()
  @TakesFile()
  submit(
    @Body() values: FormValues = {},
    @UploadedFile() file: Express.Multer.File | undefined,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    return this.pages.submit(
      response,
      { template: TEMPLATE, values, context: () => this.form.choices() },
      async () => {
        const warnings: string[] = [];
        const request = await this.form.request(values, file, (text) => warnings.push(text));
        const { id } = await this.screenings.start(request, actor);
        const text = warnings.join(' ');
        this.pages.redirect(response, `/jobs/${id}`, text ? { kind: 'warning', text } : undefined);
      },
    );
  }

  @Get(':id')
  async result(
    @Param('id') id: string,
    @Query() query: SelectionQuery,
    @Res() response: Response,
  ): Promise<void> {
    if ((await this.jobs.get(id)).state !== 'done') return this.pages.redirect(response, `/jobs/${id}`);
    const { show = 'avoid' } = query;
    const { bridges, ...screening } = await this.screenings.get(id, show);
    const { vehicle, counts, day } = screening;
    const { rules } = await this.rules.inForce(day);
    const sum = (outcomes: readonly Outcome[]): number =>
      outcomes.reduce((total, outcome) => total + counts[outcome], 0);
    this.pages.send(response, 'network/screening', {
      screening,
      show,
      total: sum(OUTCOMES),
      avoided: sum(OUTCOMES.filter((outcome) => !isApproval(outcome))),
      list: pageOf(bridges, query),
      truck: truckView(vehicle, checkLegalWeight(vehicle, rules.legalWeight)),
      typed: typedVehicle(vehicle),
      form: new Form({ show }),
    });
  }
}
