import { setTimeout as wait } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { REACT_STACKS } from '../support/stacks.js';
import { reactSite } from './site.js';

const HOOKS = [
  'useCountdown',
  'useCountdown to a date',
  'useStopwatch',
  'useNow',
  'usePolled',
  'usePolledAsync',
  'useTimerState',
  'useTimeAgo',
  'useIdle',
];
const VISITOR = { locale: 'fr-FR', timezoneId: 'America/Los_Angeles' };

describe.for(REACT_STACKS)('%s', (stack) => {
  const open = reactSite(stack, { client: 'hydration-client.jsx', server: 'hydration-server.jsx' });
  const visit = (hook) => open(`/${hook.replaceAll(' ', '-')}.html`, VISITOR);

  test.for(HOOKS)('%s keeps the HTML of a lazy boundary below it', async (hook) => {
    const page = await visit(hook);
    await page.evaluate(`hydrate('${hook}')`);
    await expect.poll(() => page.evaluate('hydrated')).toEqual({ app: true, article: false });
    await wait(400);
    expect(await page.evaluate('showsServerHtml()')).toBe(true);

    await page.evaluate('loadChunk()');
    await expect.poll(() => page.evaluate('hydrated.article')).toBe(true);
    expect(await page.evaluate('showsServerHtml()')).toBe(true);
    await expect.poll(() => page.textContent('output')).not.toMatch(/^(undefined|-1)$/);
  });

  test.for([
    ['useTimeAgo', 'undefined'],
    ['useTimeAgo with serverValue', 'earlier'],
  ])('%s hydrates HTML from another zone and locale with no mismatch', async ([hook, served]) => {
    const page = await visit(hook);
    expect(await page.textContent('output')).toBe(served);
    await page.evaluate(`loadChunk(), hydrate('${hook}')`);
    await expect.poll(() => page.textContent('output')).toBe('il y a 3 heures');
    expect(await page.evaluate('showsServerHtml()')).toBe(true);
  });
});
