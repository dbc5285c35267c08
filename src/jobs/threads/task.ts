import { relative, sep } from 'node:path';
import type { InputProblem } from '../../engine/input-error';
import { InputError } from '../../engine/input-error';
import { packagePath } from '../../package-root';

/** An exported function of a `*.task` module, which a thread loads without the rest of the service. */
export interface Task {
  module: string;
  name: string;
}

export interface TaskContext {
  progress(fraction: number): void;
  /** The path of an upload that the caller named. */
  file(uploadId: string): string;
}

export interface TaskCall extends Task {
  payload: unknown;
  files: Record<string, string>;
  /** Shared memory, because a thread that is busy cannot send messages. */
  progress: Float64Array;
}

/** An error loses its class between threads, so bad input travels as data. */
export type TaskReply = { result: unknown } | { problems: readonly InputProblem[] };

export function resultOf(reply: TaskReply): unknown {
  if ('problems' in reply) throw new InputError(reply.problems);
  return reply.result;
}

/** The same task by its place in the package, which is the same on every machine and for source and build. */
export function portable({ module, name }: Task): Task {
  const inPackage = module.startsWith(packagePath())
    ? relative(packagePath(), module).split(sep).slice(1).join('/')
    : module;
  return { module: inPackage.replace(/\.[jt]s$/, ''), name };
}
