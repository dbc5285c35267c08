import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { deserialize, serialize } from 'node:v8';
import { Logger } from '@nestjs/common';
import { createPostgresBackend, Queue, setDefaultBackendFactory, Worker, type WorkerOptions } from 'bullmq';
import { StorageError } from '../../database/storage-error';
import type { TaskReply } from '../threads/task';
import { type Dispatcher, type Handlers, JOBS_AT_ONCE, type Part, type PartOptions } from './dispatcher';

const POLL_MS = 100;
const WANTED_CHECK_MS = 1000;
/** A part whose worker died goes to another after this. */
const LOCKS = { lockDuration: 10_000, stalledInterval: 5000, maxStalledCount: 5 };
/** What a job that died leaves behind is cleared after an hour. */
const LEFTOVERS = { age: 3600 };

type PartReply = TaskReply | { failure: string };

// Payloads hold typed arrays and infinities, which JSON would change.
const pack = (value: unknown): { packed: string } => ({ packed: serialize(value).toString('base64') });
const unpack = <T>({ packed }: { packed: string }): T => deserialize(Buffer.from(packed, 'base64')) as T;
type Packed = ReturnType<typeof pack>;

/** On PostgreSQL, jobs and their parts go through BullMQ to every process that runs jobs. */
export class BullMqDispatcher implements Dispatcher {
  readonly width = 32;
  private readonly logger = new Logger('Jobs');
  private readonly jobs: Queue<{ id: string }>;
  private readonly parts: Queue<Packed, Packed>;
  private readonly workers: Worker[] = [];
  private readonly closing = new AbortController();

  constructor(
    private readonly handlers: Handlers,
    threads: number,
    databaseUrl: string,
  ) {
    setDefaultBackendFactory(createPostgresBackend);
    const options = { connection: { connectionString: databaseUrl, migrate: true, max: 2 } } as WorkerOptions;
    this.jobs = new Queue('jobs', options);
    this.parts = new Queue('parts', options);
    if (threads > 0) {
      const working = { ...options, ...LOCKS };
      this.workers.push(
        new Worker<{ id: string }>('jobs', ({ data }) => handlers.runJob(data.id), {
          ...working,
          concurrency: JOBS_AT_ONCE,
        }),
        new Worker<Packed, Packed>('parts', async ({ data }) => pack(await this.work(unpack(data))), {
          ...working,
          concurrency: threads,
        }),
      );
    }
    const warn = (error: Error): void =>
      this.logger.warn(`The job queue failed, and will try again: ${error.message}`);
    for (const queue of [this.jobs, this.parts]) queue.on('error', warn);
    for (const worker of this.workers) worker.on('error', warn);
  }

  async deliver(id: string): Promise<void> {
    await this.jobs.add('job', { id }, { jobId: id, removeOnComplete: true, removeOnFail: true });
  }

  async runPart(part: Part, { signal }: PartOptions): Promise<TaskReply> {
    const jobId = randomUUID();
    const options = {
      jobId,
      attempts: 5,
      backoff: 1000,
      removeOnComplete: LEFTOVERS,
      removeOnFail: LEFTOVERS,
    };
    let reply: PartReply;
    try {
      await this.parts.add('part', pack(part), options);
      reply = await this.replyTo(jobId, signal);
    } catch (error) {
      throw new StorageError('The job queue cannot be reached.', { cause: error });
    } finally {
      await this.parts.remove(jobId).catch(() => undefined);
    }
    if ('failure' in reply) throw new Error(reply.failure);
    return reply;
  }

  async close(): Promise<void> {
    this.closing.abort();
    await Promise.allSettled(this.workers.map((worker) => worker.close()));
    await Promise.allSettled([this.jobs.close(), this.parts.close()]);
  }

  private async replyTo(jobId: string, signal?: AbortSignal): Promise<PartReply> {
    while (!['completed', 'failed', 'unknown'].includes(await this.parts.getJobState(jobId))) {
      await sleep(POLL_MS, undefined, { signal });
    }
    const part = await this.parts.getJob(jobId);
    return part?.returnvalue
      ? unpack(part.returnvalue)
      : { failure: part?.failedReason ?? 'A part of the job was lost.' };
  }

  /** It throws only where trying again can help: the task's own failure is a reply. */
  private async work(part: Part): Promise<PartReply> {
    const unwanted = new AbortController();
    const stop = (): void => unwanted.abort();
    const check = (): void =>
      void this.handlers.isWanted(part).then(
        (wanted) => wanted || stop(),
        () => undefined,
      );
    const timer = setInterval(check, WANTED_CHECK_MS);
    this.closing.signal.addEventListener('abort', stop);
    try {
      return await this.handlers.runPart(part, { signal: unwanted.signal });
    } catch (error) {
      if (this.closing.signal.aborted || error instanceof StorageError) throw error;
      return { failure: (error as Error).message };
    } finally {
      clearInterval(timer);
      this.closing.signal.removeEventListener('abort', stop);
    }
  }
}
