// Paths are from the project's root, where `npm run test:mutation` starts Stryker.
export default {
  mutate: ['src/**/*.ts'],
  testRunner: 'vitest',
  plugins: [import.meta.resolve('@stryker-mutator/vitest-runner')],
  vitest: { configFile: 'mutation/vitest.config.js' },
  ignorePatterns: ['bench', 'compat', 'coverage', 'dist', 'site', '.scratch'],
  reporters: ['clear-text', 'progress-append-only', 'json'],
  clearTextReporter: { logTests: false, reportTests: false },
  thresholds: { high: 95, low: 95, break: 95 },
};
