import { availableParallelism } from 'node:os';
import type { WorkOptions } from '../../jobs/job-types';
import type { Task, TaskContext } from '../../jobs/threads/task';
import type { Threads } from '../../jobs/threads/threads';
import * as tasks from './study.task';
import type { Workers } from './study-types';

type StudyTask = (payload: unknown, context: TaskContext) => unknown;

/** Runs a study's tasks without the service. Threads start only when there are several parts to share. */
export class LocalWorkers implements Workers {
  private threads?: Threads;

  constructor(
    private readonly threadCount = availableParallelism(),
    private readonly onStage?: (label: string) => void,
  ) {}

  progress(_fraction: number, label?: string): void {
    if (label) this.onStage?.(label);
  }

  async inThread<Result>({ name }: Task, payload: unknown): Promise<Result> {
    const task = tasks[name as keyof typeof tasks] as StudyTask;
    return (await task(payload, { progress: () => undefined, file: (path) => path })) as Result;
  }

  async inParts<Result>(
    task: Task,
    payloads: Iterable<unknown> | AsyncIterable<unknown>,
    { uploads = [] }: WorkOptions = {},
  ): Promise<Result[]> {
    const all: unknown[] = [];
    for await (const payload of payloads) all.push(payload);
    if (all.length === 1 && !this.threads) return [await this.inThread(task, all[0])];
    const threads = (this.threads ??= new (await import('../../jobs/threads/threads.js')).Threads(
      this.threadCount,
    ));
    const files = Object.fromEntries(uploads.map((path) => [path, path]));
    return Promise.all(all.map((payload) => threads.run<Result>(task, payload, { files })));
  }

  async close(): Promise<void> {
    await this.threads?.close();
  }
}
