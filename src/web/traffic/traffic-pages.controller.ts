import { Body, Controller, Get, Param, Post, Query, Res, StreamableFile, UploadedFile } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { inMegabytes } from '../../formats/file-limits';
import { SYNTHETIC_EXAMPLE, syntheticCsv } from '../../formats/wim/synthetic-csv';
import { download } from '../../http/download';
import { receivedFile, TakesFile } from '../../http/file-upload';
import { PageQuery } from '../../http/paging';
import { Settings } from '../../settings/settings';
import { ReportsService } from '../../traffic/reports.service';
import { SiteModelsService } from '../../traffic/site-models.service';
import { StudiesService } from '../../traffic/studies.service';
import { filledIn, Form, type FormValues, textOf } from '../pages/form';
import { Pages } from '../pages/pages';
import { LIMIT_FIELDS, studyView, USUAL_STUDY } from './study-view';

@ApiExcludeController()
@Controller('traffic')
@Roles('engineer')
export class TrafficPagesController {
  constructor(
    private readonly pages: Pages,
    private readonly studies: StudiesService,
    private readonly siteModels: SiteModelsService,
    private readonly reports: ReportsService,
    private readonly settings: Settings,
  ) {}

  @Get()
  async form(@Query() query: PageQuery, @Res() response: Response): Promise<void> {
    this.pages.send(response, 'traffic/studies', {
      ...(await this.listing(query)),
      form: new Form(USUAL_STUDY),
    });
  }

  @Post()
  @TakesFile()
  upload(
    @UploadedFile() file: Express.Multer.File | undefined,
    @Body() values: FormValues,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    const page = {
      template: 'traffic/studies',
      values: values ?? {},
      context: () => this.listing(new PageQuery()),
    };
    return this.pages.submit(response, page, async () => {
      const { id } = await this.studies.start(receivedFile(file), values, actor);
      this.pages.redirect(response, `/jobs/${id}`);
    });
  }

  @Get('synthetic-traffic.csv')
  example(): StreamableFile {
    return download(syntheticCsv(SYNTHETIC_EXAMPLE), 'text/csv', 'synthetic-traffic.csv');
  }

  @Get(':id')
  async study(@Param('id') id: string, @Query() query: FormValues, @Res() response: Response): Promise<void> {
    if ((await this.studies.status(id)).state !== 'done') return this.pages.redirect(response, `/jobs/${id}`);
    this.pages.send(response, 'traffic/study', studyView(id, await this.studies.outcome(id), query));
  }

  @Get(':id/report')
  report(@Param('id') id: string): Promise<StreamableFile> {
    return this.reports.ofStudy(id);
  }

  @Get(':id/bridges')
  async attachForm(@Param('id') id: string, @Res() response: Response): Promise<void> {
    this.pages.send(response, 'traffic/attach', studyView(id, await this.studies.projected(id)));
  }

  @Post(':id/bridges')
  async attach(
    @Param('id') id: string,
    @Body() values: FormValues,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    const context = studyView(id, await this.studies.projected(id));
    await this.pages.submit(response, { template: 'traffic/attach', values, context }, async () => {
      const bridges = textOf(values, 'bridges')
        .split(/[\n,]/)
        .map((text) => text.trim())
        .filter(Boolean);
      const detached = textOf(values, 'do') === 'detach';
      const changed = await (detached
        ? this.siteModels.detach({ bridges }, actor)
        : this.siteModels.attach(id, { bridges, ...filledIn(values, ['site']) }, actor));
      this.pages.send(response, 'traffic/attach', { ...context, changed: changed.bridges, detached });
    });
  }

  private async listing(query: PageQuery): Promise<object> {
    return {
      list: await this.studies.list(query),
      limits: LIMIT_FIELDS,
      sizeLimit: inMegabytes(this.settings.maxUploadBytes),
    };
  }
}
