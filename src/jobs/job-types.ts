import type { Actor } from '../accounts/actor';
import type { InputProblem } from '../engine/input-error';
import type { Task } from './threads/task';

export const JOB_STATES = ['queued', 'running', 'done', 'failed', 'canceled'] as const;
export type JobState = (typeof JOB_STATES)[number];

export const UNFINISHED: readonly JobState[] = ['queued', 'running'];

export interface JobStatus {
  id: string;
  kind: string;
  title: string;
  state: JobState;
  /** From 0 to 1. */
  progress: number;
  label: string | null;
  /** The page that shows the result. */
  resultPath: string;
  submittedBy: string;
  submittedAt: string;
  finishedAt: string | null;
  error?: string;
  /** Where the input was at fault. */
  problems?: readonly InputProblem[];
}

export interface JobRequest {
  kind: string;
  input: unknown;
  actor: Actor;
  title: string;
  /** `:id` stands for the job's id. */
  resultPath: string;
}

export interface WorkOptions {
  /** Uploads that the task opens through `context.file`. */
  uploads?: readonly string[];
  /** The stretch of the job's progress that this work fills; all of it when absent. */
  progress?: readonly [from: number, to: number];
}

export interface RunningJob {
  id: string;
  actor: Actor;
  /** Aborted when the job is canceled or the process stops. */
  signal: AbortSignal;
  progress(fraction: number, label?: string): void;
  inThread<Result>(task: Task, payload: unknown, options?: WorkOptions): Promise<Result>;
  /** Spread over threads and, on PostgreSQL, over worker processes. Results come in the payloads' order. */
  inParts<Result>(
    task: Task,
    payloads: Iterable<unknown> | AsyncIterable<unknown>,
    options?: WorkOptions & { count?: number },
  ): Promise<Result[]>;
}

export interface JobDefinition<Input = unknown, Result = unknown> {
  kind: string;
  /** May run again after a crash, so it stores nothing itself. */
  run(input: Input, job: RunningJob): Promise<Result>;
  /** Runs once, in the transaction that marks the job done. */
  store?(result: Result, input: Input, job: RunningJob): Promise<void>;
  /** How long a finished job is kept; for good when absent. */
  keepDays?: number;
}
