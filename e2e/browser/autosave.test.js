/* global draft, log, tickover */
import { setTimeout as wait } from 'node:timers/promises';
import { beforeEach, describe, expect, test } from 'vitest';
import { ENGINES } from '../support/engines.js';
import { DraftServer } from './draft-server.js';
import { EXITS, goBack, leave } from './exits.js';
import { siteIn } from './site.js';

const HOUR = 3_600_000;

/** Runs in the page. Saves what is typed, and logs each state. */
function startEditor(delay, { versioned, ...options }) {
  let version = 0;
  const store = (body, { signal }) => {
    const headers = versioned ? { 'draft-version': ++version } : {};
    return fetch('/api/draft', { method: 'PUT', headers, body, signal, keepalive: true });
  };
  globalThis.draft = tickover.autosave(store, delay, options);
  draft.subscribe(() => log.push(draft.state));
  addEventListener('input', ({ target }) => draft.save(target.value));
}

async function comeBack(page) {
  await goBack(page);
  // A page that was loaded afresh would have none.
  await expect.poll(() => page.evaluate('typeof draft')).toBe('object');
}

describe.for(ENGINES)('autosave in %s', ([, launch]) => {
  let server;
  beforeEach(() => void (server = new DraftServer()));
  const open = siteIn(launch, undefined, (...exchange) => server.handle(...exchange));

  async function openEditor(delay, options = {}) {
    const page = await open('/desk.html');
    await page.evaluate(startEditor, delay, options);
    return {
      page,
      type: (text) => page.type('textarea', text),
      send: () => page.evaluate('void draft.flush()'),
      reaches: (state) => expect.poll(() => page.evaluate('draft.state')).toBe(state),
    };
  }

  test('newer text waits for a slow request, outlasts a failure, and only then is saved', async () => {
    const { page, type, reaches } = await openEditor(50, { retry: 100 });
    await type('a');
    const slow = await server.received('a');
    await type('bc');
    await wait(300);
    expect(server.requests).toHaveLength(1);

    slow.succeed();
    (await server.received('a', 'abc')).fail();
    const retry = await server.received('a', 'abc', 'abc');
    const states = await page.evaluate('log');
    expect(states).toContain('failed');
    expect(states).not.toContain('saved');

    retry.succeed();
    await reaches('saved');
    expect(server.text).toBe('abc');
  });

  // The delay and the retry take an hour, so only the exit can send the text.
  test.for(EXITS)('the server gets the text being typed when the tab is %s', async ([, exit]) => {
    const { page, type } = await openEditor(HOUR);
    await type('draft');
    await exit(page);
    (await server.received('draft')).succeed();
    expect(server.text).toBe('draft');
  });

  test('text whose save has failed goes again when the tab is closed', async () => {
    const { page, type, send, reaches } = await openEditor(HOUR, { retry: HOUR });
    await type('draft');
    await send();
    (await server.received('draft')).fail();
    await reaches('failed');

    await page.close();
    (await server.received('draft', 'draft')).succeed();
    expect(server.text).toBe('draft');
  });

  test.for(EXITS)(
    'the newest text overtakes a slow request when the tab is %s',
    async ([, exit]) => {
      const { page, type, send } = await openEditor(HOUR, { versioned: true });
      await type('old');
      await send();
      const slow = await server.received('old');
      await type(' and new');

      await exit(page);
      (await server.received('old', 'old and new')).succeed();
      slow.succeed();
      expect(server.text).toBe('old and new');
    },
  );

  // In Firefox and WebKit, a fetch may never settle once its page has been in the cache.
  test('after Back, new text does not wait for the request that was sent on leaving', async () => {
    const { page, type, send, reaches } = await openEditor(HOUR);
    await type('a');
    await leave(page);
    (await server.received('a')).succeed();

    server.isPrompt = true;
    await comeBack(page);
    await page.evaluate(`draft.save('ab')`);
    await send();
    await reaches('saved');
    expect(server.text).toBe('ab');
  });

  test('after Back, text that a slow request has overwritten goes again', async () => {
    const { page, type, send, reaches } = await openEditor(HOUR);
    await type('old');
    await send();
    const slow = await server.received('old');
    await type(' and new');
    await leave(page);
    (await server.received('old', 'old and new')).succeed();
    await wait(200);
    slow.succeed();

    server.isPrompt = true;
    await comeBack(page);
    await reaches('saved');
    expect(server.text).toBe('old and new');
  });
});
