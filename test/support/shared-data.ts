import { join } from 'node:path';
import { ROOT } from './run-cli';

/** Real agency files are kept outside the repository, in a folder beside it. */
export function sharedData(...path: string[]): string {
  return join(ROOT, '..', 'shared', 'data', ...path);
}
