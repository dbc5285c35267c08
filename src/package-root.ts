import { join } from 'node:path';

/** A path inside the installed package, such as its templates or examples. */
export function packagePath(...parts: string[]): string {
  return join(__dirname, '..', ...parts);
}
