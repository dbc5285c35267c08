import { Controller, Get, Param, Post, Res, UploadedFile } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles, SignedIn } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { FILE_LIMITS, inMegabytes } from '../../formats/file-limits';
import { BYTE_ORDER_MARK, csvLine } from '../../formats/write-csv';
import { receivedFile, TakesFile } from '../../http/file-upload';
import { Exporter } from '../../imports/exporter';
import { ImportsService } from '../../imports/imports.service';
import type { JobStatus } from '../../jobs/job-types';
import { Settings } from '../../settings/settings';
import { Pages } from '../pages/pages';

/** A small file is done by then, and needs no progress page. */
const WAIT_MS = 1500;

@ApiExcludeController()
@Controller('imports')
@Roles('engineer')
export class ImportPagesController {
  constructor(
    private readonly pages: Pages,
    private readonly imports: ImportsService,
    private readonly exporter: Exporter,
    private readonly settings: Settings,
  ) {}

  @Get()
  form(@Res() response: Response): void {
    this.pages.send(response, 'imports/upload', this.limits());
  }

  @Post()
  @TakesFile()
  upload(
    @UploadedFile() file: Express.Multer.File | undefined,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    const page = { template: 'imports/upload', values: {}, context: this.limits() };
    return this.pages.submit(response, page, async () =>
      this.follow(response, await this.imports.upload(receivedFile(file), actor)),
    );
  }

  @Get('export.:format')
  @SignedIn()
  export(@Param('format') format: string, @Res() response: Response): Promise<void> {
    return this.exporter.send(response, 'bridges', format);
  }

  @Get('template.:format')
  @SignedIn()
  template(@Param('format') format: string, @Res() response: Response): Promise<void> {
    return this.exporter.send(response, 'template', format);
  }

  @Get(':id')
  async result(@Param('id') id: string, @Res() response: Response): Promise<void> {
    const { state, problems } = await this.imports.status(id);
    if (problems) this.pages.send(response, 'imports/refused', { id, problems, ...this.limits() });
    else if (state === 'done')
      this.pages.send(response, 'imports/preview', { id, preview: await this.imports.result(id) });
    else this.pages.redirect(response, `/jobs/${id}`);
  }

  /** The rows that were refused or skipped, which may be more than a page shows. */
  @Get(':id/rows.csv')
  async rows(@Param('id') id: string, @Res() response: Response): Promise<void> {
    const { problems } = await this.imports.status(id);
    const rows = problems
      ? problems.map(({ row, column, field, message }) => [row, column ?? field, message])
      : (await this.imports.result(id)).skipped.map(({ row, reason }) => [row, undefined, reason]);
    response
      .attachment('rows.csv')
      .send(BYTE_ORDER_MARK + [['row', 'column', 'reason'], ...rows].map(csvLine).join(''));
  }

  @Post(':id/confirm')
  async confirm(
    @Param('id') id: string,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    await this.follow(response, await this.imports.confirm(id, actor));
  }

  private async follow(response: Response, { id, resultPath }: JobStatus): Promise<void> {
    await this.imports.status(id, WAIT_MS);
    this.pages.redirect(response, resultPath);
  }

  private limits(): { sizeLimit: string } {
    return { sizeLimit: inMegabytes(Math.min(this.settings.maxUploadBytes, FILE_LIMITS.bridgeFileBytes)) };
  }
}
