import { availableParallelism } from 'node:os';
import Piscina from 'piscina';
import { packagePath } from '../../package-root';
import { portable, resultOf, type Task, type TaskCall, type TaskReply } from './task';

const PROGRESS_INTERVAL_MS = 200;
const IDLE_MS = 60_000;

export interface ThreadOptions {
  files?: Record<string, string>;
  /** Aborting ends the thread at once. */
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

/** Worker threads that start when there is work, and end when idle. */
export class Threads {
  private pool?: Piscina<TaskCall, TaskReply>;

  /** `resident` threads stay when idle, for short work that must not wait for a start. */
  constructor(
    readonly count = availableParallelism(),
    private readonly options: { resident?: boolean } = {},
  ) {}

  async run<Result>(task: Task, payload: unknown, options: ThreadOptions = {}): Promise<Result> {
    return resultOf(await this.call(task, payload, options)) as Result;
  }

  async call(
    task: Task,
    payload: unknown,
    { files = {}, signal, onProgress }: ThreadOptions,
  ): Promise<TaskReply> {
    this.pool ??= new Piscina({
      filename: packagePath('dist', 'jobs', 'threads', 'thread.js'),
      minThreads: this.options.resident ? this.count : 0,
      maxThreads: this.count,
      idleTimeout: IDLE_MS,
    });
    const progress = new Float64Array(new SharedArrayBuffer(Float64Array.BYTES_PER_ELEMENT));
    const timer = onProgress && setInterval(() => onProgress(progress[0]), PROGRESS_INTERVAL_MS);
    try {
      return await this.pool.run({ ...portable(task), payload, files, progress }, { signal });
    } finally {
      clearInterval(timer);
    }
  }

  async close(): Promise<void> {
    await this.pool?.destroy();
    this.pool = undefined;
  }
}
