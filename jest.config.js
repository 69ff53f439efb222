import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('.', import.meta.url)).replace(/[^\w/-]/g, '\\$&');
/** These import @jest/globals, so each test file needs its own. */
const PER_TEST_FILE = String.raw`.*\.test\.ts|github/index\.ts|cache-service\.ts`;

export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  // .ci/act and .ci/registries run these, once they have installed their tools.
  testPathIgnorePatterns: ['/node_modules/', '<rootDir>/test/(act|registries)/'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    [`^${root}(src/|scripts/|test/support/(?!${PER_TEST_FILE})).*\\.ts$`]: '<rootDir>/test/support/share-modules.js',
    '\\.ts$': ['ts-jest', { useESM: true }],
  },
  testEnvironment: '<rootDir>/test/support/environment.js',
  globalSetup: '<rootDir>/test/support/global-setup.js',
  globalTeardown: '<rootDir>/test/support/global-teardown.js',
  testSequencer: '<rootDir>/test/support/sequencer.js',
  maxWorkers: '100%',
  // Time to write the coverage that it has counted.
  workerGracefulExitTimeout: 60_000,
  testTimeout: 120_000,
};
