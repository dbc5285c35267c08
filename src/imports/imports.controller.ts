import { Controller, Get, HttpCode, Param, Post, Res, UploadedFile } from '@nestjs/common';
import { ApiAcceptedResponse, ApiOkResponse, ApiOperation, ApiParam, ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, Roles, SignedIn } from '../accounts/access';
import type { Actor } from '../accounts/actor';
import { EXPORT_FORMATS } from '../formats/write-bridges';
import { receivedFile, TakesFile } from '../http/file-upload';
import { JobStatusDto } from '../jobs/job-status.dto';
import type { JobStatus } from '../jobs/job-types';
import { Exporter } from './exporter';
import { ImportPreview } from './import-preview.dto';
import { ImportsService } from './imports.service';

const LONGEST_WAIT_MS = 20_000;

@ApiTags('Imports')
@Controller('api/v1/imports')
@Roles('engineer')
export class ImportsController {
  constructor(
    private readonly imports: ImportsService,
    private readonly exporter: Exporter,
  ) {}

  @Post()
  @HttpCode(202)
  @TakesFile()
  @ApiOperation({
    summary: 'Upload a CSV, XLSX, JSON or NBI file, and start its preview. Nothing is stored yet',
  })
  @ApiAcceptedResponse({ type: JobStatusDto })
  upload(
    @UploadedFile() file: Express.Multer.File | undefined,
    @CurrentActor() actor: Actor,
  ): Promise<JobStatus> {
    return this.imports.upload(receivedFile(file), actor);
  }

  @Get('export.:format')
  @SignedIn()
  @ApiOperation({ summary: 'Every bridge, as a file that imports back unchanged' })
  @ApiParam({ name: 'format', enum: EXPORT_FORMATS })
  export(@Param('format') format: string, @Res() response: Response): Promise<void> {
    return this.exporter.send(response, 'bridges', format);
  }

  @Get('template.:format')
  @SignedIn()
  @ApiOperation({ summary: 'A bridge file to fill in' })
  @ApiParam({ name: 'format', enum: EXPORT_FORMATS })
  template(@Param('format') format: string, @Res() response: Response): Promise<void> {
    return this.exporter.send(response, 'template', format);
  }

  @Get(':id')
  @ApiOperation({
    summary: 'What an import would store, or has stored',
    description:
      'Waits up to 20 s for the job, and answers 409 if it is still running. A bad file is a 400 that lists every bad row.',
  })
  @ApiOkResponse({ type: ImportPreview })
  result(@Param('id') id: string): Promise<ImportPreview> {
    return this.imports.result(id, LONGEST_WAIT_MS);
  }

  @Post(':id/confirm')
  @HttpCode(202)
  @ApiOperation({ summary: 'Store what a preview showed, all or nothing' })
  @ApiAcceptedResponse({ type: JobStatusDto })
  confirm(@Param('id') id: string, @CurrentActor() actor: Actor): Promise<JobStatus> {
    return this.imports.confirm(id, actor);
  }
}
