import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { scratchFolder } from '../../support/run-cli';
import { breakingChanges } from './breaking-changes';
import { commandsOf } from './commands';
import { exportsOf } from './exports';
import { routesOf } from './routes';

const scratch = scratchFolder();

describe('a route', () => {
  const EARLIER = JSON.stringify({
    paths: {
      '/trucks': {
        post: {
          'x-roles': ['clerk', 'engineer'],
          parameters: [{ name: 'day', in: 'query', required: false, schema: { type: 'string' } }],
          requestBody: { content: { json: { schema: { $ref: '#/components/schemas/Truck' } } } },
          responses: {
            201: { content: { json: { schema: { allOf: [{ $ref: '#/components/schemas/Saved' }] } } } },
          },
        },
      },
    },
    components: {
      schemas: {
        Truck: {
          type: 'object',
          required: ['axles'],
          properties: { axles: { type: 'integer', maximum: 100 }, name: { type: 'string' } },
        },
        Saved: {
          type: 'object',
          required: ['id'],
          properties: { id: { type: 'number' }, earlier: { $ref: '#/components/schemas/Saved' } },
        },
      },
    },
  });
  const after = (from: string, to: string) => {
    expect(EARLIER).toContain(from);
    return breakingChanges(routesOf(JSON.parse(EARLIER)), routesOf(JSON.parse(EARLIER.replace(from, to))));
  };

  it.each([
    ['"post"', '"put"', 'POST /trucks is gone'],
    ['"day"', '"on"', 'query day is gone'],
    ['"required":false', '"required":true', 'now requires query day'],
    ['["axles"]', '["axles","name"]', 'now requires name'],
    ['"name":{', '"title":{', 'body > json > name is gone'],
    ['100', '50', 'axles has a lower maximum'],
    ['"clerk",', '', 'caller has lost the value "clerk"'],
    ['"201"', '"200"', 'output > 201 is gone'],
    ['"id":{', '"key":{', 'json > id is gone'],
    ['["id"]', '[]', 'may now lack id'],
    ['"number"', '"string"', 'id was number and is string'],
    ['"number"', '"number","nullable":true', 'id may now be null'],
  ])('breaks when %s becomes %s', (from, to, change) => {
    expect(after(from, to)).toContainEqual(expect.stringContaining(change));
  });

  it.each([
    ['"name":{', '"load":{},"name":{'],
    ['["axles"]', '[]'],
    ['"integer","maximum":100', '"number"'],
    ['["clerk","engineer"]', '"public"'],
    ['["id"],"properties":{', '["id","url"],"properties":{"url":{},'],
  ])('holds when %s becomes %s', (from, to) => expect(after(from, to)).toEqual([]));
});

it('finds what a library took away, and not what it added or renamed inside', () => {
  const file = join(scratch, 'library.ts');
  const read = (source: string, values: string[]) => {
    writeFileSync(file, source);
    return exportsOf(file, values);
  };
  const earlier = read(
    `interface Truck { axles: number[]; gauge?: number; kind: 'single' | 'semi' }
     export interface Rating { factor: number; beta: number }
     export type Unit = 'kip';
     export class Refusal {}
     export declare function rate(truck: Truck | string, impact?: number): Rating;
     export declare function post(tons: number): { tons: number };`,
    ['Refusal', 'rate', 'post'],
  );
  const current = read(
    `interface Vehicle { axles: number[]; kind: 'single' | 'crane'; tires?: number }
     export interface Rating { factor: number; note: string }
     export interface Refusal {}
     export declare function rate(vehicle: Vehicle | string, impact: number): Rating;
     export declare function post(tons: number | string, sign?: string): { tons: number; sign: string };`,
    ['rate', 'post'],
  );
  expect(breakingChanges(earlier, current).sort()).toEqual([
    'Refusal is gone',
    'rate: input > argument 1 > gauge is gone',
    'rate: input > argument 1 > kind has lost the value "semi"',
    'rate: input now requires argument 2',
    'rate: output > beta is gone',
    'type Rating > beta is gone',
    'type Unit is gone',
  ]);
});

it('finds what a command took away, and not what it added', () => {
  const rules = (...keys: string[]) => new Option('--rules <key>').choices(keys);
  const [earlier, current] = [new Command('tool'), new Command('tool')];
  earlier
    .command('rate')
    .argument('[file]')
    .option('--json')
    .option('--crawl')
    .option('--out <file>')
    .addOption(rules('a', 'b'));
  earlier.command('audit').command('verify');
  current
    .command('rate')
    .argument('<file>')
    .option('--crawl <mph>')
    .requiredOption('--out <file>')
    .option('--csv')
    .addOption(rules('a', 'c'));
  current.command('audit').command('check');
  expect(breakingChanges(commandsOf(earlier), commandsOf(current))).toEqual([
    'tool rate: input now requires argument 1',
    'tool rate: input now requires --out',
    'tool rate: input > --json is gone',
    'tool rate: input > --crawl was switch and is value',
    'tool rate: input > --rules has lost the value "b"',
    'tool audit verify is gone',
  ]);
});
