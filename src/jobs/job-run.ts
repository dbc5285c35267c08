import { setMaxListeners } from 'node:events';
import type { Actor } from '../accounts/actor';
import { sum } from '../engine/numeric';
import type { Dispatcher, Handlers, Part } from './dispatch/dispatcher';
import type { Claim } from './job-store';
import type { RunningJob, WorkOptions } from './job-types';
import { inOrder } from './threads/in-order';
import { portable, resultOf, type Task } from './threads/task';

/** One run of a job, as its definition sees it. */
export class JobRun implements RunningJob {
  readonly id: string;
  readonly signal: AbortSignal;
  readonly latest: { progress: number; label: string | null } = { progress: 0, label: null };
  private readonly stopper = new AbortController();

  constructor(
    private readonly held: Claim,
    readonly actor: Actor,
    private readonly here: Pick<Handlers, 'runPart'>,
    private readonly dispatcher: Dispatcher,
  ) {
    this.id = held.id;
    this.signal = this.stopper.signal;
    setMaxListeners(0, this.signal);
  }

  stop(): void {
    this.stopper.abort();
  }

  progress(fraction: number, label?: string): void {
    if (Number.isFinite(fraction)) this.latest.progress = Math.min(1, Math.max(0, fraction));
    if (label !== undefined) this.latest.label = label;
  }

  async inThread<Result>(task: Task, payload: unknown, options: WorkOptions = {}): Promise<Result> {
    const onProgress = (fraction: number): void => this.advance(fraction, options);
    const reply = await this.here.runPart(this.part(task, payload, options), {
      signal: this.signal,
      onProgress,
    });
    return resultOf(reply) as Result;
  }

  async inParts<Result>(
    task: Task,
    payloads: Iterable<unknown> | AsyncIterable<unknown>,
    options: WorkOptions & { count?: number } = {},
  ): Promise<Result[]> {
    const count = options.count ?? (Array.isArray(payloads) ? payloads.length : Infinity);
    const fractions: number[] = [];
    const runPart = async (payload: unknown, index: number): Promise<Result> => {
      const onProgress = (fraction: number): void => {
        fractions[index] = fraction;
        this.advance(sum(fractions) / count, options);
      };
      const reply = await this.dispatcher.runPart(this.part(task, payload, options), {
        signal: this.signal,
        onProgress,
      });
      onProgress(1);
      return resultOf(reply) as Result;
    };
    const results: Result[] = [];
    for await (const result of inOrder(payloads, this.dispatcher.width, runPart)) results.push(result);
    return results;
  }

  private part(task: Task, payload: unknown, { uploads = [] }: WorkOptions): Part {
    return { job: { id: this.id, claim: this.held.claim }, task: portable(task), payload, uploads };
  }

  private advance(fraction: number, { progress: [from, to] = [0, 1] }: WorkOptions): void {
    this.progress(from + (to - from) * fraction);
  }
}
