import { expect, test } from 'vitest';
import { BUILDS } from '../support/builds.js';
import { fixture, stack } from '../support/project.js';
import { run } from '../support/run.js';

// A failure rejects, with the runner's own report. The counts show that nothing was left out.
const runIn = async (name, command) =>
  run(await fixture('runners', stack(name)), process.execPath, command.split(' '));

test.concurrent.for(['jest-29', 'jest-30'])('%s, with CommonJS, jsdom and React', async (name) => {
  const output = await runIn(name, '../node_modules/jest/bin/jest.js --runInBand --json');
  expect(JSON.parse(output).numPassedTests).toBe(24);
});

test.concurrent.for([
  ['vitest-2', 'vitest-2.config.js', 13],
  ['vitest-3', 'vitest-solid.config.js', 14],
  ['vitest-4', 'vitest-solid.config.js', 14],
])('%s, with %s', async ([name, config, passed]) => {
  const output = await runIn(name, `../node_modules/vitest/vitest.mjs run --config ${config}`);
  expect(output).toContain(`${passed} passed (${passed})`);
});

test.concurrent.for(Object.keys(BUILDS))('node:test, in the %s build', async (build) => {
  const command = [...BUILDS[build], '--test --test-reporter=tap node-test.js'].join(' ');
  expect(await runIn('bare', command)).toContain('# pass 13\n');
});

test('sinon, under Mocha', async () => {
  expect(await runIn('sinon', '../node_modules/mocha/bin/mocha.js sinon.js')).toContain(
    '11 passing',
  );
});
