'use strict';
// npm runs this on every install from source, on `npm pack`, and before each `npx spancheck` in a checkout.
// So it needs nothing but Node, and leaves a current build alone.
const { execFileSync, execSync } = require('node:child_process');
const { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, unlinkSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { name, bundleDependencies, devDependencies } = require('../package.json');

const root = join(__dirname, '..');
// Standard output is npm's, as in `npm pack --json`.
const stdio = ['ignore', process.stderr, process.stderr];

const installed = (dependency, folder = root) => join(folder, 'node_modules', dependency);
const isMissing = (dependency) => !existsSync(installed(dependency));

/**
 * For `npm install -g git+…`, npm runs a second install in a temporary clone. That one is global too, and
 * replaces the package's folder with a link to the clone, which is then deleted. This puts the folder back.
 * Nothing is lost meanwhile, because npm unpacks a package that has `bundleDependencies` before any other.
 */
function undoLinkToClone() {
  const { _PACOTE_NO_PREPARE_: inClone, npm_config_global_prefix: prefix } = process.env;
  if (!inClone || !prefix) return;
  const folder = installed(name, process.platform === 'win32' ? prefix : join(prefix, 'lib'));
  if (!existsSync(folder) || realpathSync(folder) !== root) return;
  unlinkSync(folder);
  mkdirSync(folder);
}

function build(folder) {
  execFileSync(process.execPath, [join(folder, 'scripts', 'build.js')], { stdio });
}

/** Leaves no development tool behind. The flags overrule what the calling npm has put in the environment. */
function buildInCopy(inputs) {
  console.error('Building Spancheck in a temporary folder, since its development tools are not installed.');
  const copy = mkdtempSync(join(tmpdir(), 'spancheck-build-'));
  try {
    for (const input of inputs) cpSync(join(root, input), join(copy, input), { recursive: true });
    execSync(
      'npm ci --include=dev --ignore-scripts --global=false --location=project --dry-run=false --prefer-offline --no-audit --no-fund',
      { cwd: copy, stdio },
    );
    build(copy);
    rmSync(join(root, 'dist'), { recursive: true, force: true });
    cpSync(join(copy, 'dist'), join(root, 'dist'), { recursive: true });
    for (const dependency of bundleDependencies.filter(isMissing)) {
      cpSync(installed(dependency, copy), installed(dependency), { recursive: true });
    }
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

function prepare() {
  const { BUILD_INPUTS, isBuilt } = require('./build-stamp');
  undoLinkToClone();
  if (isBuilt(root) && !bundleDependencies.some(isMissing)) return;
  if (Object.keys(devDependencies).some(isMissing)) buildInCopy(BUILD_INPUTS);
  else build(root);
}

// An unpacked tarball is already built, and has no source.
if (existsSync(join(root, 'src'))) prepare();
