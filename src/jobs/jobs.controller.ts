import { Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { CurrentActor, SignedIn } from '../accounts/access';
import type { Actor } from '../accounts/actor';
import { ApiPage, type Page, PageQuery } from '../http/paging';
import { JobStatusDto } from './job-status.dto';
import type { JobStatus } from './job-types';
import { JobsService } from './jobs.service';

@ApiTags('Jobs')
@Controller('api/v1/jobs')
@SignedIn()
export class JobsController {
  constructor(private readonly jobs: JobsService) {}

  @Get()
  @ApiOperation({ summary: 'List jobs, newest first' })
  @ApiPage(JobStatusDto)
  list(@Query() query: PageQuery): Promise<Page<JobStatus>> {
    return this.jobs.list(query);
  }

  @Get(':id')
  @ApiOperation({ summary: "A job's state and progress" })
  @ApiOkResponse({ type: JobStatusDto })
  get(@Param('id') id: string): Promise<JobStatus> {
    return this.jobs.get(id);
  }

  @Post(':id/cancel')
  @HttpCode(200)
  @ApiOperation({ summary: 'Cancel a job that has not ended' })
  @ApiOkResponse({ type: JobStatusDto })
  cancel(@Param('id') id: string, @CurrentActor() actor: Actor): Promise<JobStatus> {
    return this.jobs.cancel(id, actor);
  }
}
