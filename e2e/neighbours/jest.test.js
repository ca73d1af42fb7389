import { expect, test } from 'vitest';
import { copy, stack } from '../support/project.js';
import { report } from '../support/run.js';

// A failure rejects, with Jest's own report.
test("an async save is made once under Jest's runAllTimers()", async () => {
  const folder = await copy(['e2e/neighbours/fixture/jest'], await stack('jest-30'));
  const jest = ['../node_modules/jest/bin/jest.js', '--runInBand', '--json'];
  expect((await report(folder, jest)).numPassedTests).toBe(2);
});
