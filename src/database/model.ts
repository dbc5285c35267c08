import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { DefaultNamingStrategy } from 'typeorm';

type Class = new () => unknown;

const load = createRequire(__filename);

function classesIn(folder: string, pattern: RegExp): Class[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => pattern.test(file))
    .sort()
    .flatMap((file) => Object.values(load(join(folder, file)) as Record<string, unknown>))
    .filter((exported): exported is Class => typeof exported === 'function');
}

class SnakeCaseColumns extends DefaultNamingStrategy {
  override columnName(property: string, customName: string | undefined): string {
    return customName ?? property.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
  }
}

/** Every module's entities and migrations, found by file name. */
export function model(): { entities: Class[]; migrations: Class[]; namingStrategy: DefaultNamingStrategy } {
  return {
    entities: classesIn(join(__dirname, '..'), /\.entity\.[jt]s$/),
    migrations: classesIn(join(__dirname, 'migrations'), /^\d+-[\w-]+\.[jt]s$/),
    namingStrategy: new SnakeCaseColumns(),
  };
}
