'use strict';
// Runs a TypeScript file's `main(args)` outside jest, so that a script can use the tests' helpers.
const { resolve } = require('node:path');
const { transformFileSync } = require('@swc/core');
const { transform } = require('../jest.config').projects[0];

const [[, swcOptions]] = Object.values(transform);
require.extensions['.ts'] = (loaded, file) => loaded._compile(transformFileSync(file, swcOptions).code, file);

const [file, ...args] = process.argv.slice(2);
require(resolve(file))
  .main(args)
  .catch((error) => {
    console.error(error);
    process.exitCode = 1;
  });
