import type { Claim } from '../job-store';
import type { Task, TaskReply } from '../threads/task';
import type { ThreadOptions } from '../threads/threads';

/** One piece of a job, which any process may run. */
export interface Part {
  job: Claim;
  task: Task;
  payload: unknown;
  uploads: readonly string[];
}

export type PartOptions = Omit<ThreadOptions, 'files'>;

export interface Handlers {
  /** Never rejects. */
  runJob(id: string): Promise<void>;
  runPart(part: Part, options: PartOptions): Promise<TaskReply>;
  isWanted(part: Part): Promise<boolean>;
}

/** Carries work to a process that runs it. It may deliver twice or not at all: the jobs table is the record. */
export interface Dispatcher {
  /** How many parts of one job to have on their way at once. */
  readonly width: number;
  deliver(id: string): Promise<void>;
  runPart(part: Part, options: PartOptions): Promise<TaskReply>;
  close(): Promise<void>;
}

export const JOBS_AT_ONCE = 3;
