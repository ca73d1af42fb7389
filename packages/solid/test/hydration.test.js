import { act } from '#host';
import { untrack } from 'solid-js';
import { hydrate } from 'solid-js/web';
import { createCountdown, createNow, createTimeAgo, createTimer } from 'tickover/solid';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { noop, recorder, toggle } from '../../../test/support/tools.js';
import { fields } from './record.js';
import { FORMS, RESULTS } from './results.js';

/** Hydrates a component that calls `create`. Returns that accessor, and what it gave meanwhile. */
async function hydrated(create) {
  // What the server's hydration script leaves on the page.
  vi.stubGlobal('_$HY', { events: [], completed: new WeakSet(), r: {}, fe() {} });
  let read;
  let during;
  function App() {
    read = create();
    during = [untrack(read), vi.getTimerCount()];
  }
  act(() => onTestFinished(hydrate(App, document.createElement('div'))));
  await waitUntil(performance.now());
  return [read, ...during];
}

describe.each(FORMS)('given %s, hydration', (_, given) => {
  test.each(RESULTS)(
    "of $name shows the server's status, then heeds a condition",
    async ({ create }) => {
      const options = { pauseWhen: toggle(true) };
      const [read, during] = await hydrated(() => fields(create(given, options), 'status'));
      expect([during, read()]).toEqual([['running'], ['paused']]);
    },
  );

  test.each([
    ['createNow', () => createNow(given(1000), { serverValue: -1 }), -1, 120_000],
    ['createTimeAgo', () => createTimeAgo(given(0), { locale: 'en' }), undefined, '2 minutes ago'],
    [
      'a countdown to a date',
      () => createCountdown({ until: given(125_000) }).remaining,
      undefined,
      5000,
    ],
  ])("of %s shows the server's value, then the time's", async (_, create, onServer, live) => {
    advance(120_000);
    const [read, during, timers] = await hydrated(create);
    expect([during, timers, read()]).toEqual([onServer, 0, live]);
  });

  test('starts createTimer once it is over', async () => {
    const call = recorder();
    const [, , timers] = await hydrated(() => (createTimer(call, given(100), setInterval), noop));
    advance(200);
    expect([timers, call.times]).toEqual([0, [100, 200]]);
  });
});
