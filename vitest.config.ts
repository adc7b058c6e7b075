import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: '@roentgen/testing', replacement: `${root}tests/support/index.ts` },
      { find: /^@roentgen\/(\w+)$/, replacement: `${root}packages/$1/src/index.ts` },
    ],
  },
  test: {
    include: ['{packages,apps,scripts,testdata,tests}/**/*.test.{ts,tsx}'],
    // Suites start browsers, servers and other programs, often on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
  },
});
