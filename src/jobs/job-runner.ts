import { Injectable, Logger } from '@nestjs/common';
import { Database } from '../database/database';
import { StorageError } from '../database/storage-error';
import { InputError } from '../engine/input-error';
import type { Dispatcher, Handlers, Part, PartOptions } from './dispatch/dispatcher';
import type { Job } from './job.entity';
import { JobRun } from './job-run';
import { type Claim, JobStore } from './job-store';
import type { JobDefinition } from './job-types';
import { repeat } from './repeat';
import type { TaskReply } from './threads/task';
import { Threads } from './threads/threads';
import { UploadsService } from './uploads/uploads.service';

const RENEW_MS = 1000;
const MOST_ATTEMPTS = 5;

/** Runs the jobs and parts that are delivered to this process. */
@Injectable()
export class JobRunner implements Omit<Handlers, 'runJob'> {
  readonly definitions = new Map<string, JobDefinition>();
  readonly running = new Map<string, JobRun>();
  private readonly logger = new Logger('Jobs');
  private stopping = false;

  constructor(
    private readonly database: Database,
    private readonly store: JobStore,
    private readonly uploads: UploadsService,
    private readonly threads: Threads,
  ) {}

  async runJob(id: string, dispatcher: Dispatcher): Promise<void> {
    try {
      const job = this.stopping || this.running.has(id) ? null : await this.store.take(id);
      if (job) await this.runHeld(job, new JobRun(job, job.actor, this, dispatcher));
    } catch (error) {
      this.logger.warn(`Job ${id} was interrupted, and will run again: ${(error as Error).message}`);
    }
  }

  async runPart({ task, payload, uploads }: Part, options: PartOptions): Promise<TaskReply> {
    return this.threads.call(task, payload, { ...options, files: await this.uploads.localPaths(uploads) });
  }

  isWanted({ job }: Part): Promise<boolean> {
    return this.store.isHeld(job);
  }

  /** Hands back every job, for another process or the next start. */
  stop(): void {
    this.stopping = true;
    for (const run of this.running.values()) run.stop();
  }

  private async runHeld(job: Job & Claim, run: JobRun): Promise<void> {
    this.running.set(job.id, run);
    if (this.stopping) run.stop();
    const stopRenewing = repeat(RENEW_MS, async () => {
      if (!(await this.store.renew(job, run.latest))) run.stop();
    });
    try {
      await this.complete(job, run);
    } catch (error) {
      if (run.signal.aborted) await this.store.release(job);
      else if (error instanceof StorageError && job.attempts < MOST_ATTEMPTS) throw error;
      else await this.fail(job, error);
    } finally {
      run.stop();
      this.running.delete(job.id);
      await stopRenewing();
    }
  }

  private async complete(job: Job & Claim, run: JobRun): Promise<void> {
    const definition = this.definitions.get(job.kind);
    if (!definition) throw new Error(`This version of Spancheck has no job of the kind "${job.kind}".`);
    if (job.attempts > MOST_ATTEMPTS)
      throw new Error(`It was cut off ${MOST_ATTEMPTS} times, so it is not tried again.`);
    const input: unknown = JSON.parse(job.input);
    const result = await definition.run(input, run);
    run.signal.throwIfAborted();
    await this.database.write(async () => {
      const held = await this.store.finish(job, 'done', {
        progress: 1,
        label: null,
        result: JSON.stringify(result ?? null),
      });
      if (held) await definition.store?.(result, input, run);
    });
  }

  private async fail(job: Job & Claim, error: unknown): Promise<void> {
    const { message, stack } = error as Error;
    const problems = error instanceof InputError ? error.problems : null;
    if (!problems) this.logger.error(`Job ${job.id} (${job.kind}) failed: ${message}`, stack);
    await this.store.finish(job, 'failed', { error: message.replaceAll('\0', ''), problems });
  }
}
