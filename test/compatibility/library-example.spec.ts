import { runInThisContext } from 'node:vm';
import { transformSync } from '@swc/core';
import * as library from '../../src/engine';
import { LIBRARY_EXAMPLE } from '../support/library-example';

it('runs the example of docs/library.md, which prints the figures of the worked example', () => {
  const { code } = transformSync(LIBRARY_EXAMPLE.source, {
    module: { type: 'commonjs' },
    jsc: { target: 'es2022', parser: { syntax: 'typescript' } },
  });
  let printed = '';
  const log = (...values: unknown[]) => (printed += `${values.join(' ')}\n`);
  runInThisContext(`(exports, require, console) => {${code}}`)({}, () => library, { log });
  expect(printed).toBe(LIBRARY_EXAMPLE.output);
});
