import { createRequire } from 'node:module';
import { InputError } from '../../engine/input-error';
import { packagePath } from '../../package-root';
import type { TaskCall, TaskContext, TaskReply } from './task';

type TaskFunction = (payload: unknown, context: TaskContext) => unknown;

const load = createRequire(__filename);
// A task's name may come through the database, so it can reach only the package's own task modules.
const TASK_MODULE = /^([\w-]+\/)*[\w-]+\.task$/;

export default async function runTask({
  module,
  name,
  payload,
  files,
  progress,
}: TaskCall): Promise<TaskReply> {
  if (!TASK_MODULE.test(module)) throw new Error(`${module} is not a task module.`);
  const task = (load(packagePath('dist', module)) as Record<string, TaskFunction>)[name];
  const context: TaskContext = {
    progress: (fraction) => void (progress[0] = fraction),
    file: (uploadId) => {
      if (!Object.hasOwn(files, uploadId)) throw new Error(`The task was not given upload ${uploadId}.`);
      return files[uploadId];
    },
  };
  try {
    return { result: await task(payload, context) };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
}
