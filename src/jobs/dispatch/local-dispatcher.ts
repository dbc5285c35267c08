import type { TaskReply } from '../threads/task';
import { type Dispatcher, type Handlers, JOBS_AT_ONCE, type Part, type PartOptions } from './dispatcher';

/** On the embedded database, a process runs its own jobs. Without `threads` it runs none. */
export class LocalDispatcher implements Dispatcher {
  readonly width: number;
  private readonly waiting = new Set<string>();
  private readonly running = new Map<string, Promise<void>>();

  constructor(
    private readonly handlers: Handlers,
    private readonly threads: number,
  ) {
    this.width = 2 * threads;
  }

  deliver(id: string): Promise<void> {
    if (this.threads > 0 && !this.running.has(id)) this.waiting.add(id);
    this.startWaiting();
    return Promise.resolve();
  }

  runPart(part: Part, options: PartOptions): Promise<TaskReply> {
    return this.handlers.runPart(part, options);
  }

  async close(): Promise<void> {
    this.waiting.clear();
    await Promise.all(this.running.values());
  }

  private startWaiting(): void {
    for (const id of this.waiting) {
      if (this.running.size >= JOBS_AT_ONCE) return;
      this.waiting.delete(id);
      const run = this.handlers.runJob(id).then(() => {
        this.running.delete(id);
        this.startWaiting();
      });
      this.running.set(id, run);
    }
  }
}
