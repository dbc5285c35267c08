'use strict';
const { createHash } = require('node:crypto');
const { existsSync, readdirSync, readFileSync, statSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

/** Everything that dist/ is made from. */
const BUILD_INPUTS = [
  'src',
  'scripts',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'tsconfig.library.json',
];

const stampFile = (root) => join(root, 'dist', '.inputs-sha256');

function digestOfInputs(root) {
  const hash = createHash('sha256');
  const add = (path) => {
    const full = join(root, path);
    if (statSync(full).isDirectory()) for (const name of readdirSync(full).sort()) add(`${path}/${name}`);
    else if (!path.endsWith('.spec.ts')) hash.update(`${path}\0`).update(readFileSync(full));
  };
  BUILD_INPUTS.forEach(add);
  return hash.digest('hex');
}

function stampBuild(root) {
  writeFileSync(stampFile(root), digestOfInputs(root));
}

function isBuilt(root) {
  return existsSync(stampFile(root)) && readFileSync(stampFile(root), 'utf8') === digestOfInputs(root);
}

module.exports = { BUILD_INPUTS, isBuilt, stampBuild };
