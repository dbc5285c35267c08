import { Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { CurrentActor, SignedIn } from '../../accounts/access';
import type { Actor } from '../../accounts/actor';
import { describeProblem } from '../../engine/input-error';
import { PageQuery } from '../../http/paging';
import { JobsService } from '../../jobs/jobs.service';
import { Pages } from '../pages/pages';

/** A job that ends this soon goes straight to its result. */
const QUICK_JOB_MS = 700;

@ApiExcludeController()
@Controller('jobs')
@SignedIn()
export class JobPagesController {
  constructor(
    private readonly jobs: JobsService,
    private readonly pages: Pages,
  ) {}

  @Get()
  async list(@Query() query: PageQuery, @Res() response: Response): Promise<void> {
    this.pages.send(response, 'jobs/list', { list: await this.jobs.list(query) });
  }

  @Get(':id')
  async show(@Param('id') id: string, @Res() response: Response): Promise<void> {
    const job = await this.jobs.finished(id, QUICK_JOB_MS);
    if (job.state === 'done') return this.pages.redirect(response, job.resultPath);
    this.pages.send(response, 'jobs/job', { job, problems: job.problems?.map(describeProblem) });
  }

  @Post(':id/cancel')
  async cancel(
    @Param('id') id: string,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    await this.jobs.cancel(id, actor);
    this.pages.redirect(response, `/jobs/${id}`);
  }
}
