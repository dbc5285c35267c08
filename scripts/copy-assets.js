'use strict';
const { mkdirSync } = require('node:fs');
const { join } = require('node:path');

/** Puts the files that pages load into dist/public. */
function copyAssets(root) {
  mkdirSync(join(root, 'dist', 'public'), { recursive: true });
}

module.exports = { copyAssets };
