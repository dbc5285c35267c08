import { Body, Controller, Get, HttpCode, Param, Post, Query, type StreamableFile } from '@nestjs/common';
import {
  ApiAcceptedResponse,
  ApiCreatedResponse,
  ApiOkResponse,
  ApiOperation,
  ApiProduces,
  ApiTags,
} from '@nestjs/swagger';
import { CurrentActor, Roles } from '../accounts/access';
import type { Actor } from '../accounts/actor';
import type { CalibrationResult } from '../engine/calibration/calibrate';
import { ApiPage, type Page, PageQuery } from '../http/paging';
import { JobStatusDto } from '../jobs/job-status.dto';
import type { JobStatus } from '../jobs/job-types';
import type { Proposal } from '../rules/proposal.entity';
import { CalibrationDto, FactorProposalDto } from './calibration.dto';
import { CalibrationsService } from './calibrations.service';
import { FactorProposals } from './factor-proposals';
import { ReportsService } from './reports.service';
import { LONGEST_WAIT_MS } from './studies.controller';

const RESULT = { description: 'As `spancheck calibrate --json`.' };

@ApiTags('Calibrations')
@Controller('api/v1/calibrations')
@Roles('engineer')
export class CalibrationsController {
  constructor(
    private readonly calibrations: CalibrationsService,
    private readonly proposals: FactorProposals,
    private readonly reports: ReportsService,
  ) {}

  @Post('trials')
  @HttpCode(200)
  @ApiOperation({ summary: 'Calibrate on the reference bridges at once, and keep nothing' })
  @ApiOkResponse(RESULT)
  trial(@Body() body: CalibrationDto): Promise<CalibrationResult> {
    return this.calibrations.trial(body);
  }

  @Post()
  @HttpCode(202)
  @ApiOperation({ summary: 'Start a calibration, whose result is kept' })
  @ApiAcceptedResponse({ type: JobStatusDto })
  start(@Body() body: CalibrationDto, @CurrentActor() actor: Actor): Promise<JobStatus> {
    return this.calibrations.start(body, actor);
  }

  @Get()
  @ApiOperation({ summary: 'The calibrations, newest first' })
  @ApiPage(JobStatusDto)
  list(@Query() query: PageQuery): Promise<Page<JobStatus>> {
    return this.calibrations.list(query);
  }

  @Get(':id')
  @Roles('engineer', 'administrator')
  @ApiOperation({
    summary: "A calibration's result",
    description: 'Waits up to 20 s for the job, and answers 409 if it is still running.',
  })
  @ApiOkResponse(RESULT)
  result(@Param('id') id: string): Promise<CalibrationResult> {
    return this.calibrations.result(id, LONGEST_WAIT_MS);
  }

  @Get(':id/report')
  @Roles('engineer', 'administrator')
  @ApiOperation({ summary: 'The calibration as a signed PDF' })
  @ApiProduces('application/pdf')
  report(@Param('id') id: string): Promise<StreamableFile> {
    return this.reports.ofCalibration(id);
  }

  @Post(':id/proposals')
  @ApiOperation({ summary: 'Propose the factors of a `rules` calibration as a new version of the rules' })
  @ApiCreatedResponse({ description: 'The proposal, for an administrator to preview and adopt.' })
  propose(
    @Param('id') id: string,
    @Body() body: FactorProposalDto,
    @CurrentActor() actor: Actor,
  ): Promise<Proposal> {
    return this.proposals.propose(id, body, actor);
  }
}
