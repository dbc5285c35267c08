import {
  Body,
  Controller,
  Get,
  HttpCode,
  Param,
  Post,
  Query,
  type StreamableFile,
  UploadedFile,
} from '@nestjs/common';
import { ApiAcceptedResponse, ApiOkResponse, ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import { CurrentActor, Roles } from '../accounts/access';
import type { Actor } from '../accounts/actor';
import { receivedFile, TakesFile } from '../http/file-upload';
import { ApiPage, type Page, PageQuery } from '../http/paging';
import { JobStatusDto } from '../jobs/job-status.dto';
import type { JobStatus } from '../jobs/job-types';
import type { FormValues } from '../web/pages/form';
import { AttachmentDto, BridgeListDto } from './calibration.dto';
import { ReportsService } from './reports.service';
import { type ModelChange, SiteModelsService } from './site-models.service';
import { StudiesService } from './studies.service';
import { STUDY_FIELDS } from './study-form';
import type { ScreenedTraffic, TrafficStudy } from './study/study-types';

export const LONGEST_WAIT_MS = 20_000;
const MODEL_CHANGES = { description: 'Each bridge, with its β under legal traffic before and after.' };

@ApiTags('Traffic studies')
@Controller('api/v1/traffic-studies')
@Roles('engineer')
export class StudiesController {
  constructor(
    private readonly studies: StudiesService,
    private readonly siteModels: SiteModelsService,
    private readonly reports: ReportsService,
  ) {}

  @Post()
  @HttpCode(202)
  @TakesFile(STUDY_FIELDS)
  @ApiOperation({ summary: 'Upload weigh-in-motion records, and start their study' })
  @ApiAcceptedResponse({ type: JobStatusDto })
  start(
    @UploadedFile() file: Express.Multer.File | undefined,
    @Body() fields: FormValues,
    @CurrentActor() actor: Actor,
  ): Promise<JobStatus> {
    return this.studies.start(receivedFile(file), fields, actor);
  }

  @Get()
  @ApiOperation({ summary: 'The studies, newest first' })
  @ApiPage(JobStatusDto)
  list(@Query() query: PageQuery): Promise<Page<JobStatus>> {
    return this.studies.list(query);
  }

  @Post('detachments')
  @HttpCode(200)
  @ApiOperation({ summary: "Return bridges to the C-06-13 report's traffic" })
  @ApiOkResponse(MODEL_CHANGES)
  detach(@Body() body: BridgeListDto, @CurrentActor() actor: Actor): Promise<{ bridges: ModelChange[] }> {
    return this.siteModels.detach(body, actor);
  }

  @Get(':id')
  @ApiOperation({
    summary: "A study's results",
    description: 'Waits up to 20 s for the job, and answers 409 if it is still running.',
  })
  @ApiOkResponse({
    description:
      'As `spancheck wim --json`. With too few records: the screening alone, and the reason in `noProjection`.',
  })
  async result(
    @Param('id') id: string,
  ): Promise<TrafficStudy | (ScreenedTraffic & { noProjection: string })> {
    const outcome = await this.studies.outcome(id, LONGEST_WAIT_MS);
    return 'study' in outcome ? outcome.study : { ...outcome.screened, noProjection: outcome.noProjection };
  }

  @Get(':id/report')
  @ApiOperation({ summary: 'The study as a signed PDF' })
  @ApiProduces('application/pdf')
  report(@Param('id') id: string): Promise<StreamableFile> {
    return this.reports.ofStudy(id);
  }

  @Post(':id/attachments')
  @HttpCode(200)
  @ApiOperation({ summary: "Use the study's traffic for the β of some bridges, each at its own ADTT" })
  @ApiOkResponse(MODEL_CHANGES)
  attach(
    @Param('id') id: string,
    @Body() body: AttachmentDto,
    @CurrentActor() actor: Actor,
  ): Promise<{ bridges: ModelChange[] }> {
    return this.siteModels.attach(id, body, actor);
  }
}
