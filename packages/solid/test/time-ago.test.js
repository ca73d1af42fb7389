import { act, inRoot, observe, signal } from '#host';
import { untrack } from 'solid-js';
import { hydrate } from 'solid-js/web';
import { createIdle, createTimeAgo, createTimeout, createTimerProgress } from 'tickover/solid';
import { expect, onTestFinished, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { fail, noop, takeLogs } from '../../../test/support/tools.js';

const HOUR = 3_600_000;

test('a format may read signals, and only its readers follow them', () => {
  const [word, setWord] = signal('old');
  const format = ({ value }) => `${word()} ${value}`;
  const [age] = inRoot(() => createTimeAgo(0, { format }));
  const shown = observe(age);
  setWord('new');
  advance(60_000);
  expect(shown).toEqual(['old 0', 'new 0', 'new -1']);
});

const GERMAN = { locale: 'de', serverValue: 'server' };

test.each([
  ['createTimeAgo', () => createTimeAgo(-3 * HOUR, { locale: 'de' }), undefined, 'vor 3 Stunden'],
  ['createTimeAgo, of an accessor', () => createTimeAgo(() => 0, GERMAN), 'server', 'jetzt'],
  ['createTimerProgress', () => createTimerProgress(createTimeout(noop, 64)), 0, 0.5],
  ['createIdle', () => createIdle(20).state, 'active', 'idle'],
])(
  "%s has the server's value while hydrating, and then a live one",
  async (_, create, first, later) => {
    vi.stubGlobal('_$HY', { events: [], completed: new WeakSet(), r: {}, fe: noop });
    let value;
    let whileHydrating;
    function App() {
      value = create();
      whileHydrating = [untrack(value), vi.getTimerCount()];
    }
    act(() => onTestFinished(hydrate(App, document.createElement('div'))));
    const shown = observe(value);
    await waitUntil(32);
    expect([whileHydrating, shown.at(-1)]).toEqual([[first, 0], later]);
  },
);

test('a format that throws for a new date is logged, and the next date is shown', () => {
  const [date, setDate] = signal(0);
  const format = ({ value }) => (value === -1 ? fail(new Error('no text')) : String(value));
  const [label] = inRoot(() => createTimeAgo(date, { format }));
  setDate(-60_000);
  setDate(-120_000);
  expect([label(), takeLogs()]).toEqual(['-2', [expect.stringContaining('no text')]]);
});
