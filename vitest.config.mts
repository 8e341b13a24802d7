import { defineConfig } from 'vitest/config';

const IN_VSCODE = ['test/{browser,host}/**/*.test.ts'];
const PACKAGE = ['test/package/**/*.test.ts'];
const UNIT = ['test/unit/**/*.test.{ts,tsx}'];

export default defineConfig({
  test: {
    reporters: ['default', './test/setup/totals-reporter.ts'],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      { extends: true, test: { name: 'unit', include: UNIT } },
      {
        extends: true,
        test: {
          name: 'built',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: [...UNIT, ...IN_VSCODE, ...PACKAGE],
          globalSetup: 'test/setup/build.ts',
        },
      },
      {
        extends: true,
        test: {
          name: 'vscode',
          include: IN_VSCODE,
          globalSetup: 'test/setup/vscode.ts',
          // One VS Code keeps two cores busy, so these run one at a time, after the others.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          testTimeout: 300_000,
          expect: { poll: { timeout: 90_000, interval: 100 } },
        },
      },
      // `npm pack` rebuilds dist/, so nothing else may be running from it.
      { extends: true, test: { name: 'package', include: PACKAGE, sequence: { groupOrder: 2 } } },
    ],
  },
});
