import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { ConflictException, ForbiddenException, Injectable, NotFoundException } from '@nestjs/common';
import { In } from 'typeorm';
import { type Actor, hasRole } from '../accounts/actor';
import { AuditService } from '../audit/audit.service';
import { Database } from '../database/database';
import { fetchPage, mapPage, type Page, type PageQuery } from '../http/paging';
import { Calendar } from '../settings/calendar';
import { Job } from './job.entity';
import { JobRunner } from './job-runner';
import { JobScheduler } from './job-scheduler';
import { type JobDefinition, type JobRequest, type JobStatus, UNFINISHED } from './job-types';

const POLL_MS = 50;

/** Long work, run off the request thread and kept over a restart. */
@Injectable()
export class JobsService {
  constructor(
    private readonly database: Database,
    private readonly calendar: Calendar,
    private readonly audit: AuditService,
    private readonly runner: JobRunner,
    private readonly scheduler: JobScheduler,
  ) {}

  register<Input, Result>(definition: JobDefinition<Input, Result>): void {
    this.runner.definitions.set(definition.kind, definition);
  }

  async submit({ kind, input, actor, title, resultPath }: JobRequest): Promise<JobStatus> {
    const id = randomUUID();
    const now = this.calendar.now();
    return this.database.write(async (manager) => {
      await manager.insert(Job, {
        id,
        kind,
        title,
        actor,
        input: JSON.stringify(input ?? null),
        resultPath: resultPath.replace(':id', id),
        state: 'queued',
        progress: 0,
        attempts: 0,
        submittedAt: now,
        heldUntil: now,
      });
      // A delivery that fails is made good by the next sweep.
      this.database.afterCommit(() => void this.scheduler.deliver(id).catch(() => undefined));
      return this.get(id);
    });
  }

  async get(id: string): Promise<JobStatus> {
    return this.statusOf(await this.find(id));
  }

  async list(query: PageQuery, kind?: string): Promise<Page<JobStatus>> {
    const page = await fetchPage(query, (window) =>
      this.database.read((manager) =>
        manager.find(Job, {
          where: kind ? { kind } : {},
          order: { submittedAt: 'DESC', id: 'ASC' },
          ...window,
        }),
      ),
    );
    return mapPage(page, (job) => this.statusOf(job));
  }

  /** With `kind`, a job of another kind is not found. */
  async inputOf<Input>(id: string, kind?: string): Promise<Input> {
    return JSON.parse((await this.find(id, kind, 'input')).input) as Input;
  }

  async resultOf<Result>(id: string, kind?: string): Promise<Result> {
    const { result, state, error } = await this.find(id, kind, 'result');
    if (result === null) throw new ConflictException(`The job has no result: ${error ?? `it is ${state}.`}`);
    return JSON.parse(result) as Result;
  }

  async cancel(id: string, actor: Actor): Promise<JobStatus> {
    const job = await this.find(id);
    if (job.actor.id !== actor.id && !hasRole(actor, 'engineer', 'administrator')) {
      throw new ForbiddenException(
        'Only whoever started a job, an engineer or an administrator may cancel it.',
      );
    }
    await this.database.write(async (manager) => {
      const change = { state: 'canceled', claim: null, finishedAt: this.calendar.now() } as const;
      const { affected } = await manager.update(Job, { id, state: In(UNFINISHED) }, change);
      if (!affected) throw new ConflictException('The job has already ended.');
      await this.audit.record({
        actor,
        action: 'job.canceled',
        subject: job.title,
        after: { id, kind: job.kind },
      });
    });
    this.runner.running.get(id)?.stop();
    return this.get(id);
  }

  /** Waits until the job has ended, or for at most `longestMs`. */
  async finished(id: string, longestMs = Infinity): Promise<JobStatus> {
    for (const deadline = Date.now() + longestMs; ; await sleep(POLL_MS)) {
      const status = await this.get(id);
      if (!UNFINISHED.includes(status.state) || Date.now() >= deadline) return status;
    }
  }

  private async find(id: string, kind?: string, also?: 'input' | 'result'): Promise<Job> {
    const job = await this.database.read((manager) => {
      const query = manager.createQueryBuilder(Job, 'job').where(kind ? { id, kind } : { id });
      return (also ? query.addSelect(`job.${also}`) : query).getOne();
    });
    if (!job) throw new NotFoundException('There is no such job.');
    return job;
  }

  private statusOf(job: Job): JobStatus {
    const { id, kind, title, state, resultPath, submittedAt, finishedAt, error, problems } = job;
    // A run in this process knows its progress even while its transaction keeps it from being written.
    const { progress, label } = (state === 'running' && this.runner.running.get(id)?.latest) || job;
    return {
      id,
      kind,
      title,
      state,
      progress,
      label,
      resultPath,
      submittedBy: job.actor.name,
      submittedAt,
      finishedAt,
      ...(error !== null && { error }),
      ...(problems && { problems }),
    };
  }
}
