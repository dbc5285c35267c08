'use strict';

// These ship only as ES modules, which jest cannot require untransformed.
const esModules = [
  'fontkit',
  'linebreak',
  'brotli',
  'dfa',
  'unicode-properties',
  'unicode-trie',
  'png-js',
  '@noble',
  '@scure',
  '@libpdf',
  '@peculiar',
  'asn1js',
  'pkijs',
  'bytestreamjs',
  'openid-client',
  'oauth4webapi',
  'jose',
  'kdbush',
  'd3-[a-z-]+',
  'internmap',
];

const swcOptions = {
  module: { type: 'commonjs' },
  jsc: {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
  },
};

const project = (displayName, ...patterns) => ({
  displayName,
  testEnvironment: 'node',
  roots: ['<rootDir>/src', '<rootDir>/test'],
  testMatch: patterns.map((pattern) => `<rootDir>/${pattern}/**/*.spec.ts`),
  transform: { '^.+\\.(ts|m?js)$': ['@swc/jest', swcOptions] },
  // A lazy import names the built file.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transformIgnorePatterns: [
    `/node_modules/(?!(.*/node_modules/)?(${esModules.join('|')})/)`,
    '<rootDir>/dist/',
  ],
});

module.exports = {
  testTimeout: 120_000,
  workerIdleMemoryLimit: '1GB',
  projects: [
    project('unit', 'src', 'test/published', 'test/cli', 'test/compatibility'),
    project('service', 'test/service'),
    // The suites below need more than Node; .ci/run installs it.
    project('signatures', 'test/signatures'),
    project('shared-data', 'test/shared-data'),
    project('browser', 'test/browser'),
    project('resilience', 'test/resilience'),
    project('install', 'test/install'),
  ],
};
