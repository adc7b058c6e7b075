import { defineConfig } from 'vitest/config';
import { root, sourceAliases } from './scripts/workspace.ts';

export default defineConfig({
  resolve: {
    alias: [{ find: '@roentgen/testing', replacement: `${root}tests/support/index.ts` }, ...sourceAliases],
  },
  test: {
    include: ['{packages,apps,scripts,testdata,tests}/**/*.test.{ts,tsx}'],
    // Suites start browsers, servers and other programs, often on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
  },
});
