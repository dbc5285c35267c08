import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A path inside the installed package, such as its templates or examples. */
export function packagePath(...parts: string[]): string {
  return join(__dirname, '..', ...parts);
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;
}
