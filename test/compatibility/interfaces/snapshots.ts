import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProgram } from '../../../src/cli/main';
import * as library from '../../../src/engine';
import { ROOT } from '../../support/run-cli';
import { breakingChanges } from './breaking-changes';
import { commandsOf } from './commands';
import { exportsOf } from './exports';
import { routesOf, servedApiDocument } from './routes';
import type { Interface } from './shape';

function snapshot<Kept>(
  name: string,
  take: () => Kept | Promise<Kept>,
  interfaceOf: (kept: Kept) => Interface,
) {
  const file = join(ROOT, 'test', 'fixtures', 'snapshots', name);
  const read = (json: string) => interfaceOf(JSON.parse(json));
  return {
    name,
    file,
    take: async () => `${JSON.stringify(await take(), null, 1)}\n`,
    kept: () => read(readFileSync(file, 'utf8')),
    brokenBy(json: string): string[] {
      return breakingChanges(this.kept(), read(json));
    },
  };
}

const asKept = (kept: Interface) => kept;

export const SNAPSHOTS = [
  snapshot('openapi.json', servedApiDocument, routesOf),
  snapshot(
    'library.json',
    () => exportsOf(join(ROOT, 'src', 'engine', 'index.ts'), Object.keys(library)),
    asKept,
  ),
  snapshot('commands.json', () => commandsOf(createProgram()), asKept),
];
