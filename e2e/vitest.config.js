import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*/*.test.js'],
    globalSetup: 'support/scratch.js',
    // Much of a file's time is spent waiting, so there is one more than there are cores.
    maxWorkers: availableParallelism() + 1,
    maxConcurrency: 3,
    testTimeout: 300_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
