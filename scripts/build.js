'use strict';
const { execFileSync } = require('node:child_process');
const { rmSync } = require('node:fs');
const { join } = require('node:path');
const { stampBuild } = require('./build-stamp');
const { copyAssets } = require('./copy-assets');

const root = join(__dirname, '..');
const tsc = require.resolve('typescript/bin/tsc');

rmSync(join(root, 'dist'), { recursive: true, force: true });
// Types are checked by `npm run typecheck`; leaving that out keeps an install quick.
for (const project of ['tsconfig.json', 'tsconfig.library.json', 'src/web/browser']) {
  execFileSync(process.execPath, [tsc, '--project', project, '--noCheck'], { cwd: root, stdio: 'inherit' });
}
copyAssets(root);
stampBuild(root);
