'use strict';
const { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');

/** Files of other packages that pages load: the path under dist/public, and the path under node_modules. */
const VENDOR_FILES = {
  'uswds/js/uswds.min.js': '@uswds/uswds/dist/js/uswds.min.js',
  'uswds/js/uswds-init.min.js': '@uswds/uswds/dist/js/uswds-init.min.js',
  'uswds/LICENSE.md': '@uswds/uswds/LICENSE.md',
  'vendor/LICENSE-htmx': 'htmx.org/LICENSE',
  'vendor/htmx.min.js': 'htmx.org/dist/htmx.min.js',
  'leaflet/leaflet.js': 'leaflet/dist/leaflet.js',
  'leaflet/leaflet.css': 'leaflet/dist/leaflet.css',
  'leaflet/LICENSE': 'leaflet/LICENSE',
  'outlines/counties-10m.json': 'us-atlas/counties-10m.json',
  'outlines/LICENSE-us-atlas': 'us-atlas/LICENSE',
  'outlines/topojson-client.min.js': 'topojson-client/dist/topojson-client.min.js',
  'outlines/LICENSE-topojson-client': 'topojson-client/LICENSE',
};

function copy(from, to) {
  mkdirSync(dirname(to), { recursive: true });
  copyFileSync(from, to);
}

/** The design system's style sheet, with only the fonts and icons that it names. */
function copyDesignSystem(from, to) {
  const css = readFileSync(join(from, 'css', 'uswds.min.css'), 'utf8');
  for (const [, file] of css.matchAll(/url\(\.\.\/([^)]+\.(?:woff2|svg))\)/g)) {
    copy(join(from, file), join(to, file));
  }
  mkdirSync(join(to, 'css'), { recursive: true });
  writeFileSync(join(to, 'css', 'uswds.min.css'), css.replace(/\/\*# sourceMappingURL=.*/, ''));
}

function joinStyles(folder) {
  const sheets = readdirSync(folder).filter((name) => name.endsWith('.css'));
  return sheets
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('\n');
}

/** Puts the files that pages load into dist/public, which is served as /assets. */
function copyAssets(root) {
  const modules = join(root, 'node_modules');
  const web = join(root, 'src', 'web');
  const served = join(root, 'dist', 'public');
  copyDesignSystem(join(modules, '@uswds', 'uswds', 'dist'), join(served, 'uswds'));
  for (const [to, from] of Object.entries(VENDOR_FILES)) copy(join(modules, from), join(served, to));
  copy(join(web, 'styles', 'logo.svg'), join(served, 'logo.svg'));
  writeFileSync(join(served, 'spancheck.css'), joinStyles(join(web, 'styles')));
}

module.exports = { copyAssets };
