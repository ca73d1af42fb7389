// Usage: npm run test:mutation -- [part ...] [--concurrency N]
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';
import { PARTS } from './parts.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { concurrency: { type: 'string' } },
});

for (const part of positionals.length ? positionals : Object.keys(PARTS)) {
  if (!PARTS[part]) throw new Error(`"${part}" is not one of: ${Object.keys(PARTS).join(', ')}`);
  // Stryker's workers load vitest.config.js, which reads this.
  process.env.TICKOVER_MUTATED = part;
  await new Stryker({
    testRunner: 'vitest',
    plugins: [import.meta.resolve('@stryker-mutator/vitest-runner')],
    vitest: { configFile: 'test/mutation/vitest.config.js', related: false },
    mutate: PARTS[part].mutate,
    ignorePatterns: ['apps', 'bench', 'dist', 'docs', 'e2e', 'examples'],
    concurrency: values.concurrency && Number(values.concurrency),
    timeoutMS: 10_000,
    dryRunTimeoutMinutes: 15,
    // A later run tries only the mutants whose code or tests have changed.
    incremental: true,
    incrementalFile: `reports/mutation/${part}.json`,
    reporters: ['progress', 'clear-text', 'html'],
    htmlReporter: { fileName: `reports/mutation/${part}.html` },
    clearTextReporter: { reportTests: false, reportMutants: false },
  }).runMutationTest();
}
