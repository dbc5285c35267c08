import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Settings } from '../settings/settings';
import type { Dispatcher, Handlers } from './dispatch/dispatcher';
import { LocalDispatcher } from './dispatch/local-dispatcher';
import { JobRunner } from './job-runner';
import { JobStore } from './job-store';
import { repeat } from './repeat';
import { Threads } from './threads/threads';
import { UPLOAD_KEEP_DAYS, UploadsService } from './uploads/uploads.service';

const SWEEP_MS = 2000;
const HOUR_MS = 3_600_000;

const daysAgo = (days: number): string => new Date(Date.now() - days * 24 * HOUR_MS).toISOString();

/** Sees that every unfinished job reaches a runner, whatever became of the process that took it in. */
@Injectable()
export class JobScheduler implements OnApplicationBootstrap, OnModuleDestroy {
  private dispatcher?: Promise<Dispatcher>;
  private timers: (() => Promise<void>)[] = [];

  constructor(
    private readonly settings: Settings,
    private readonly store: JobStore,
    private readonly runner: JobRunner,
    private readonly uploads: UploadsService,
    private readonly threads: Threads,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    if (!this.settings.runJobs) return;
    await this.connect();
    this.timers = [repeat(SWEEP_MS, () => this.sweep()), repeat(HOUR_MS, () => this.clearOld())];
  }

  async onModuleDestroy(): Promise<void> {
    this.runner.stop();
    await Promise.all(this.timers.map((stop) => stop()));
    await (await this.dispatcher)?.close();
    await this.threads.close();
  }

  async deliver(id: string): Promise<void> {
    await (await this.connect()).deliver(id);
  }

  private async sweep(): Promise<void> {
    for (const id of await this.store.unheld()) await this.deliver(id);
  }

  private async clearOld(): Promise<void> {
    await this.uploads.removeOlderThan(daysAgo(UPLOAD_KEEP_DAYS));
    for (const { kind, keepDays } of this.runner.definitions.values()) {
      if (keepDays) await this.store.removeFinishedBefore(kind, daysAgo(keepDays));
    }
  }

  private connect(): Promise<Dispatcher> {
    return (this.dispatcher ??= this.newDispatcher());
  }

  private async newDispatcher(): Promise<Dispatcher> {
    const { databaseUrl, runJobs, jobThreads } = this.settings;
    const handlers: Handlers = {
      runJob: async (id) => this.runner.runJob(id, await this.connect()),
      runPart: (part, options) => this.runner.runPart(part, options),
      isWanted: (part) => this.runner.isWanted(part),
    };
    const threads = runJobs ? jobThreads : 0;
    if (!databaseUrl) return new LocalDispatcher(handlers, threads);
    const { BullMqDispatcher } = await import('./dispatch/bullmq-dispatcher.js');
    return new BullMqDispatcher(handlers, threads, databaseUrl);
  }
}
