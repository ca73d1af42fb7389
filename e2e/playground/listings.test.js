import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { run } from '../support/run.js';
import { listingsFor, newApp, TEMPLATES } from './new-app.js';
import { serveSource } from './servers.js';
import { USES } from './uses.js';
import { setUpVisits } from './visitor.js';

const STACKS = Object.keys(TEMPLATES);
const apps = {};
// All at once, since an install mostly waits.
beforeAll(async () => {
  await Promise.all(STACKS.map(async (stack) => (apps[stack] = await newApp(stack))));
});

describe.each(STACKS)('pasted into a new app with %s', (stack) => {
  const runTool = (name, args) => run(apps[stack].app, join(apps[stack].bin, name), args);
  // The dev server, where the frameworks warn of what a build would let pass.
  const visit = setUpVisits(() => serveSource(apps[stack].app));

  test('the listings type-check', async () => {
    expect(await runTool('tsc', [])).toBe('');
  });

  test('the listings build', async () => {
    const output = await runTool('vite', ['build']);
    for (const { name } of listingsFor(stack)) expect(output).toContain(`${name}/index.html`);
  });

  for (const { name } of listingsFor(stack)) {
    const uses = USES[name];
    if (!uses) throw new Error(`uses.js does not say how ${name} is used.`);

    test.each(Object.entries(uses))(`${name}: %s`, async (_, use) => {
      const page = await visit(`${name}/`, { stillClock: true });
      await use(page.locator('#root'));
    });
  }
});
