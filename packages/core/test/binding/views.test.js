import { serverClock } from 'tickover';
import { tickerOf, TimeAgoView } from 'tickover/internal';
import { manualClock } from 'tickover/testing';
import { describe, expect, test } from 'vitest';
import { noop, takeLogs } from '../../../../test/support/tools.js';

const HOUR = 3_600_000;
const BERLIN = { calendar: true, timeZone: 'Europe/Berlin', locale: 'en' };

const viewOf = (date, options) => new TimeAgoView(date, options, {});

describe('the view of a date in words', () => {
  test.each([
    [{}, undefined],
    [{ locale: [] }, undefined],
    [{ locale: 'C.UTF-8' }, undefined],
    [{ locale: 'de_DE' }, 'vor 1 Tag'],
    [{ locale: 'de' }, 'vor 1 Tag'],
    [{ locale: 'de', calendar: true }, undefined],
    [{ locale: 'de', calendar: true, timeZone: 'UTC' }, 'gestern'],
  ])('the text on a server with %j is %s, and reads no clock', (options, text) => {
    const view = viewOf(0, { ...options, clock: { wallNow: expect.unreachable } });
    expect([view.get(true, 30 * HOUR), view.get(true, undefined)]).toEqual([text, undefined]);
  });

  test.each([{ locale: 'de DE' }, { timeZone: 'Etc/Unknown' }])(
    "with %j there is no text on a server, whose own would not be the device's",
    (options) => {
      const view = viewOf(0, { ...BERLIN, ...options });
      expect([view.get(true, 30 * HOUR), takeLogs().length]).toEqual([undefined, 1]);
    },
  );

  test("awaits the server's time, and calls its watcher when that comes", () => {
    const clock = serverClock(() => new Promise(() => {}), { clock: manualClock() });
    const view = viewOf(0, { ...BERLIN, clock, serverValue: 'awaited' });
    const seen = [view.get(false)];
    view.watch(() => seen.push(view.get(false)));
    clock.set(30 * HOUR);
    expect(seen).toEqual(['awaited', 'yesterday']);
  });

  test('takes a date that is missing or invalid', () => {
    const views = [null, undefined, Date.now() - 120_000, 'soon'].map((date) =>
      viewOf(date, { locale: 'en' }),
    );
    views.forEach((view) => view.watch(noop)());
    expect(views.map((view) => view.get(false))).toEqual([
      undefined,
      undefined,
      '2 minutes ago',
      undefined,
    ]);
    expect(takeLogs()).toEqual([expect.stringContaining('soon')]);
  });
});

test.each([
  ['answers within the same day', (clock) => clock.set(HOUR), HOUR],
  ['does not answer', (_, base) => base.advanceAsync(5000), 5000],
])('a ticker awaits the time, and is read again when the server %s', async (_, end, time) => {
  const base = manualClock();
  const clock = serverClock(() => new Promise(() => {}), { clock: base });
  const ticker = tickerOf('day', clock, 'UTC');
  const calls = [];
  expect(ticker.awaitsTime).toBe(true);
  ticker.subscribe(() => calls.push([ticker.awaitsTime, ticker.reading]));
  expect(ticker.awaitsTime).toBe(true);
  await end(clock, base);
  expect(calls).toEqual([[false, time]]);
  console.error.mockClear();
});
