import { act, inRoot, signal } from '#host';
import { hydrate, insert } from 'solid-js/web';
import * as primitives from 'tickover/solid';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { waitUntil } from '../../../test/support/time.js';
import { noop } from '../../../test/support/tools.js';
import { bind, nativeCounter } from './page.js';
import { FORMS } from './results.js';

/** Hydrates a paragraph that has the server's value. Gives its text, and each value of the binding. */
async function hydrateText(onServer, read) {
  vi.stubGlobal('_$HY', { events: [], completed: new WeakSet(), r: {}, fe: noop });
  const [root, paragraph] = ['div', 'p'].map((name) => document.createElement(name));
  document.body.append(paragraph);
  onTestFinished(() => paragraph.remove());
  paragraph.textContent = `${onServer}`;
  let shown;
  function App() {
    insert(paragraph, () => `${read()}`);
    shown = bind(read);
  }
  act(() => onTestFinished(hydrate(App, root)));
  await waitUntil(performance.now());
  return [paragraph.textContent, shown()];
}

function paced(create, delay) {
  const [text, setText] = signal('first');
  setTimeout(setText, 100, 'second');
  return create(text, delay);
}

describe.each(FORMS)('made before HTML that hydrates at 2500, given %s,', (_, given) => {
  const { createCountdown, createDebouncedValue, createNow, createPolledAsync } = primitives;
  test.each([
    ['createNow', () => createNow(given(1000)), undefined, 2000],
    ['createNow with a serverValue', () => createNow(given(1000), { serverValue: 7 }), 7, 2000],
    ['createTimeAgo', () => primitives.createTimeAgo(given(0), { locale: 'en' }), undefined, 'now'],
    ['a countdown', () => createCountdown(given(9000)).remaining, 9000, 7000],
    ['a date', () => createCountdown({ until: given(9000) }).remaining, undefined, 7000],
    ['a stopwatch', () => primitives.createStopwatch().elapsed, 0, 2000],
    ['a poll', () => createPolledAsync(() => 'found', given(9000)).data, undefined, 'found'],
    ['idle', () => primitives.createIdle(given(1000)).state, 'active', 'idle'],
    ['a counter', () => primitives.createIntervalCounter(given(1000)), 0, 2],
    ['createPolled', () => primitives.createPolled(Date.now, given(1000)), 0, 2000],
    ['a debounced value', () => paced(createDebouncedValue, given(100)), 'first', 'second'],
    ['a progress', () => primitives.createTimerProgress(createCountdown(given(1000))), 0, 1],
  ])("%s gives it the server's value, and then its own", async (_, create, onServer, live) => {
    const [read] = inRoot(create);
    await waitUntil(2500);
    expect(await hydrateText(onServer, read)).toEqual([`${live}`, [onServer, live]]);
  });
});

test("a plain signal leaves the server's text until it next changes", async () => {
  const [count] = inRoot(() => nativeCounter(() => 1000));
  await waitUntil(2500);
  expect(await hydrateText(0, count)).toEqual(['0', [2]]);
});
