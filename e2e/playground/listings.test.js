import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { run } from '../support/run.js';
import { listingsFor, newApp, TEMPLATES } from './new-app.js';
import { serveSource } from './servers.js';
import { USES, USES_WHEN_PASTED } from './uses.js';
import { setUpVisits } from './visitor.js';

describe.each(Object.keys(TEMPLATES))('pasted into a new app with %s', (stack) => {
  let app;
  let bin;
  beforeAll(async () => void ({ app, bin } = await newApp(stack)));
  // The dev server, where the frameworks warn of what a build would let pass.
  const visit = setUpVisits(() => serveSource(app));

  test('the listings type-check', async () => {
    expect(await run(app, join(bin, 'tsc'), [])).toBe('');
  });

  test('the listings build', async () => {
    const output = await run(app, join(bin, 'vite'), ['build']);
    for (const { name } of listingsFor(stack)) expect(output).toContain(`${name}/index.html`);
  });

  for (const { name } of listingsFor(stack)) {
    const uses = USES[name] ?? USES_WHEN_PASTED[name];
    if (!uses) throw new Error(`uses.js does not say how ${name} is used.`);

    test.each(Object.entries(uses))(`${name}: %s`, async (_, use) => {
      const page = await visit(`${name}/`, { stillClock: true });
      await use(page.locator('#root'));
    });
  }
});
