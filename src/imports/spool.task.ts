import type { TaskContext } from '../jobs/threads/task';
import { type Spool, spoolBridgeFile } from './spool';

export function spoolUpload(
  { id, name, path }: { id: string; name: string; path: string },
  context: TaskContext,
): Promise<Spool> {
  return spoolBridgeFile({ name, path: context.file(id) }, path, (share) => context.progress(share));
}
