/* The example at the top of each job's page, which is given for both frameworks. */
import { act, name as host } from '#host';
import { show } from '#show';
import { fireEvent, screen } from '@testing-library/dom';
import { createElement } from 'react';
import { createComponent } from 'solid-js';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { animateElements, fakeIntersections, playing } from '../hosts/browser.js';
import { fail, noop, recorder, setPageHidden, shiftWallTime, takeLogs } from '../support/tools.js';
import {
  after,
  answering,
  button,
  click,
  HOUR,
  MINUTE,
  pressKey,
  sample,
  SECOND,
  seen,
  type,
  wait,
} from './support/user.js';

const NOW = Date.parse('2030-01-01T00:00Z');
const iso = (time) => new Date(time).toISOString();

beforeEach(() => void vi.setSystemTime(NOW));

/** The tests of the example at this place. They are given what runs it. */
const example = (place, tests) => describe(place, () => tests((app) => sample(place, app)));

test('a notice stays for three seconds each time, not counting a hidden tab', async () => {
  const hide = recorder();
  const { set } = show((await sample('timeout#timeout')).Notice, { shown: true, hide });
  await wait(2000);
  set({ shown: false });
  set({ shown: true });
  act(() => setPageHidden(true));
  await wait(MINUTE);
  act(() => setPageHidden(false));
  await wait(MINUTE);
  expect(hide.times).toEqual([MINUTE + 5000]);
});

test('a heartbeat waits ten seconds after each answer, and ends with its component', async () => {
  const fetch = answering(300, noop);
  const { unmount } = show((await sample('loop#loop', { fetch })).Heartbeat);
  await wait(10_299);
  fetch.mockClear();
  await wait(1);
  expect(fetch).toHaveBeenCalledTimes(1);
  unmount();
  await wait(MINUTE);
  expect(fetch.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([true]);
});

test('an editor saves each text to its own note', async () => {
  const fetch = answering(100, () => new Response());
  const { Editor } = await sample('autosave#autosave', { fetch });
  const { set } = show(Editor, { id: 'a', text: '' });
  const status = () => screen.getByRole('status').textContent;
  type('first');
  set({ id: 'b' });
  expect(screen.getByRole('textbox').value).toBe('');
  type('second');
  expect(await after([1099, 1], status)).toEqual(['Not saved yet', 'Saved']);
  expect(fetch.mock.calls.map(([url, { body }]) => [url, body])).toEqual([
    ['/api/notes/a', 'first'],
    ['/api/notes/b', 'second'],
  ]);
});

test("a post of late last night is yesterday's in Berlin", async () => {
  vi.setSystemTime('2030-01-02T00:30Z');
  const { Page, Posted } = await sample('provider#time-provider');
  const props = { at: '2030-01-01T22:00Z' };
  show(() =>
    host === 'react'
      ? createElement(Page, { renderedAt: 0 }, createElement(Posted, props))
      : createComponent(Page, {
          renderedAt: 0,
          get children() {
            return createComponent(Posted, props);
          },
        }),
  );
  expect(seen()).toBe('gestern');
});

test('slides keep their progress through a hover and a new speed', async () => {
  const nextSlide = recorder();
  const { Slides } = await sample('interval#interval', { nextSlide });
  const { set } = show(Slides, { speed: 1000, hovered: false });
  await wait(250);
  set({ hovered: true });
  await wait(1000);
  set({ speed: 2000, hovered: false });
  await wait(4000);
  expect(nextSlide.times).toEqual([2750, 4750]);
});

test("a job's bar shows the job of the current id", async () => {
  const fetchJob = answering(300, (id) => ({ percent: { a: 40, b: 70 }[id] }));
  const { JobProgress } = await sample('polling#polling', { fetchJob });
  const { set } = show(JobProgress, { id: 'a' });
  const percent = () => screen.getByRole('progressbar').value;
  await wait(300);
  expect(percent()).toBe(40);
  set({ id: 'b' });
  expect(percent()).toBe(0);
  await wait(300);
  expect(percent()).toBe(70);
});

test('an offer stands still out of view, and is right as it scrolls in', async () => {
  const { scroll } = fakeIntersections();
  const endsAt = new Date(Date.now() + 5 * MINUTE);
  show((await sample('offscreen#out-of-view')).Offer, { endsAt });
  await wait(SECOND);
  act(() => scroll(screen.getByRole('listitem'), false));
  await wait(MINUTE);
  expect(seen()).toBe('04:59');
  act(() => scroll(screen.getByRole('listitem'), true));
  expect(seen()).toBe('03:59');
});

test('Resend is offered after 30 seconds, and again 30 after a click', async () => {
  const sendCode = vi.fn();
  show((await sample('countdown#countdown', { sendCode })).Resend);
  await wait(29 * SECOND);
  expect(button('Resend in 00:01').disabled).toBe(true);
  await wait(SECOND);
  click('Resend');
  expect([seen(), sendCode.mock.calls.length]).toEqual(['Resend in 00:30', 1]);
});

test('a session shows its minutes, from over an hour down, and signs out at its end', async () => {
  const signOut = recorder();
  const { Session } = await sample('deadline#deadline', { signOut });
  show(Session, { expiresAt: iso(NOW + 61 * MINUTE) });
  expect(seen()).toBe('61 minutes left');
  await wait(MINUTE);
  expect(seen()).toBe('60 minutes left');
  await wait(HOUR - 1);
  expect([seen(), signOut.times]).toEqual(['1 minutes left', []]);
  await wait(1);
  expect([seen(), signOut.times]).toEqual(['0 minutes left', [61 * MINUTE]]);
});

test('a session shows nothing, and signs nobody out, while it has no date', async () => {
  const signOut = vi.fn();
  const { Session } = await sample('deadline#deadline', { signOut });
  const { set } = show(Session, { expiresAt: undefined });
  await wait(MINUTE);
  expect(seen()).toBe('');
  set({ expiresAt: iso(NOW + HOUR) });
  expect(seen()).toBe('59 minutes left');
  set({ expiresAt: undefined });
  await wait(HOUR);
  expect([seen(), signOut.mock.calls]).toEqual(['', []]);
});

test('the name of the day changes at midnight in its zone', async () => {
  vi.setSystemTime('2030-01-01T23:59:59+05:30');
  show((await sample('now#current-time')).Today, { timeZone: 'Asia/Kolkata' });
  expect(seen()).toBe('Tuesday');
  await wait(SECOND);
  expect(seen()).toBe('Wednesday');
});

describe('an auction on the server clock', () => {
  /** The device is a day ahead of the server. Time asleep passes on the server alone. */
  async function open(endsIn) {
    const server = { slept: 0, reachable: true };
    const fetch = answering(100, () => {
      if (!server.reachable) throw new Error('offline');
      const now = NOW + performance.now() - 50 + server.slept;
      return { json: async () => ({ now }) };
    });
    shiftWallTime(24 * HOUR);
    show((await sample('server-time#server-time', { fetch })).Auction, { endsAt: NOW + endsIn });
    expect(seen()).toBe('--:--');
    await wait(300);
    return { server, fetch };
  }

  test("it shows the server's time, and asks no more while all is well", async () => {
    const { fetch } = await open(MINUTE);
    await wait(3 * SECOND);
    expect(seen()).toBe('00:57');
    expect(fetch).toHaveBeenCalledTimes(3);
  });

  test.each([-HOUR, HOUR])('moving the device clock by %i ms changes nothing', async (shift) => {
    await open(MINUTE);
    shiftWallTime(shift);
    for (const text of ['00:59', '00:58', '00:57']) {
      await wait(SECOND);
      expect(seen()).toBe(text);
    }
  });

  test('after a sleep it is behind until the server answers', async () => {
    const { server } = await open(HOUR);
    Object.assign(server, { slept: 30 * MINUTE, reachable: false });
    shiftWallTime(server.slept);
    await wait(3 * SECOND);
    expect(seen()).toBe('59:57');
    server.reachable = true;
    await wait(5 * SECOND);
    expect([seen(), takeLogs().length]).toEqual(['29:52', 1]);
  });
});

test('a backlog follows its socket', async () => {
  const socket = { bufferedAmount: 900 };
  show((await sample('polled#polled-value')).Backlog, { socket });
  expect(seen()).toBe('900 bytes to send');
  socket.bufferedAmount = 20;
  await wait(500);
  expect(seen()).toBe('20 bytes to send');
});

test('a dragged volume is sent at once, and its last level arrives', async () => {
  const send = vi.fn();
  show((await sample('throttle#throttle')).Volume, { send });
  for (const value of [1, 2, 3]) fireEvent.input(screen.getByRole('slider'), { target: { value } });
  await wait(100);
  expect(send.mock.calls).toEqual([['1'], ['3']]);
});

test('a stopwatch runs from one click to the next', async () => {
  show((await sample('stopwatch#stopwatch')).Stopwatch);
  await wait(MINUTE);
  click('00:00');
  await wait(65 * SECOND);
  click('01:05');
  await wait(MINUTE);
  expect(seen()).toBe('01:05');
});

test('a ball moves 100 pixels a second, and does not jump after a pause', async () => {
  const { set } = show((await sample('frame-loop#frame-loop')).Ball, { paused: false });
  const x = () => parseFloat(screen.getByText('●').style.translate);
  await wait(SECOND);
  expect(x()).toBeCloseTo(100, -1);
  set({ paused: true });
  await wait(MINUTE);
  set({ paused: false });
  await wait(SECOND);
  expect(x()).toBeCloseTo(200, -1);
});

example('debounce#debounce', (run) => {
  test('the results are busy until the typing has stopped', async () => {
    const results = () => [seen(), screen.getByRole('paragraph').getAttribute('aria-busy')];
    show((await run()).Search, { names: ['pear', 'peach', 'plum'] });
    type('pe');
    await wait(200);
    type('peac');
    await wait(299);
    expect(results()).toEqual(['pear, peach, plum', 'true']);
    await wait(1);
    expect(results()).toEqual(['peach', 'false']);
  });
});

example('delayed-flag#delayed-flag', (run) => {
  /** Each text of the next five seconds, by the ms after which it came. */
  async function film() {
    const frames = {};
    for (let time = 0, last; time < 5000; time += 50) {
      if (seen() !== last) frames[time] = last = seen();
      await wait(50);
    }
    return frames;
  }

  test.each([
    [150, { 0: '', 150: '40%' }],
    [250, { 0: '', 250: '40%' }],
    [350, { 0: '', 300: 'Loading…', 800: '40%' }],
    [1000, { 0: '', 300: 'Loading…', 1000: '40%' }],
  ])('with answers that take %i ms, for the first job and the next', async (ms, frames) => {
    const fetchJob = answering(ms, () => ({ percent: 40 }));
    const { set } = show((await run({ fetchJob })).Job, { id: 'a' });
    expect(await film()).toEqual(frames);
    set({ id: 'b' });
    expect(await film()).toEqual(frames);
  });
});

example('progress#progress-bar', (run) => {
  const bar = () => [...document.querySelectorAll('*')].find(({ animations }) => animations);
  const filled = () => playing(bar()).at(-1)[1];

  test.each([2000, 6000])('another story after %i ms starts with an empty bar', async (ms) => {
    animateElements();
    const next = recorder();
    const { set } = show((await run()).Story, { id: 'a', held: false, next });
    await wait(ms);
    set({ id: 'b' });
    await wait(1000);
    expect(filled()).toBeCloseTo(0.2);
    await wait(MINUTE);
    expect(next.times.at(-1)).toBe(ms + 5000);
  });

  test('it fills, waits while it is held, and is full when the story ends', async () => {
    animateElements();
    const next = recorder();
    const { set } = show((await run()).Story, { id: 'a', held: false, next });
    await wait(1000);
    expect(filled()).toBeCloseTo(0.2);
    set({ held: true });
    await wait(3000);
    expect(filled()).toBeCloseTo(0.2);
    set({ held: false });
    await wait(2000);
    expect(filled()).toBeCloseTo(0.6);
    await wait(3000);
    expect([filled(), next.times]).toEqual([1, [8000]]);
  });
});

// What a real pointer and keyboard do to the warning is in e2e/recipes.
example('idle#idle-users', (run) => {
  async function signIn() {
    const signOut = recorder();
    show((await run({ signOut })).IdleWarning);
    // jsdom has no modal dialogs.
    Object.assign(document.querySelector('dialog'), {
      showModal() {
        this.open = true;
      },
      close() {
        this.open = false;
      },
    });
    return signOut;
  }
  const warning = () => screen.queryByRole('timer')?.textContent;

  test('it warns 14 minutes after the last key, and signs out a minute later', async () => {
    const signOut = await signIn();
    await wait(10 * MINUTE);
    pressKey();
    await wait(14 * MINUTE - 1);
    expect(warning()).toBeUndefined();
    await wait(1 + 15 * SECOND);
    expect(warning()).toBe('00:45');
    await wait(2 * MINUTE);
    expect([warning(), signOut.times]).toEqual([undefined, [25 * MINUTE]]);
  });

  test('the seconds change neither its name nor anything that is announced', async () => {
    await signIn();
    for (const ms of [14 * MINUTE, 30 * SECOND]) {
      await wait(ms);
      expect(screen.getByRole('alertdialog')).toBe(
        screen.getByLabelText('You will be signed out within a minute'),
      );
      expect(document.querySelector('[role=alert], [role=status], [aria-live]')).toBeNull();
    }
  });

  test('Stay gives another 15 minutes', async () => {
    const signOut = await signIn();
    await wait(14.5 * MINUTE);
    click('Stay signed in');
    expect(warning()).toBeUndefined();
    await wait(16 * MINUTE);
    expect(signOut.times).toEqual([29.5 * MINUTE]);
  });

  test('a key just after a night of sleep does not save the session', async () => {
    const signOut = await signIn();
    shiftWallTime(8 * HOUR);
    await wait(300);
    pressKey();
    expect(signOut.times).toEqual([300]);
  });
});

example('groups#timers-in-handlers', (run) => {
  async function open(writeText) {
    const navigator = { clipboard: writeText && { writeText } };
    const { Copy } = await run();
    const page = show(Copy, { text: 'npm start' });
    vi.stubGlobal('navigator', navigator);
    return page;
  }

  test('the word stays for two seconds after the last click', async () => {
    const writeText = answering(10, noop);
    await open(writeText);
    click('Copy');
    expect(await after([9, 1, 1490], seen)).toEqual(['Copy', 'Copied', 'Copied']);
    click('Copied');
    expect(await after([2009, 1], seen)).toEqual(['Copied', 'Copy']);
    expect(writeText.mock.calls).toEqual([['npm start'], ['npm start']]);
  });

  test.each([
    ['is refused', answering(10, () => fail())],
    ['is missing, as on a page without HTTPS', undefined],
  ])('it says so if the clipboard %s', async (_, writeText) => {
    await open(writeText);
    click('Copy');
    expect(await after([10, 2000], seen)).toEqual(['Could not copy', 'Copy']);
  });

  test('removing it before the clipboard has answered leaves no timer', async () => {
    const { unmount } = await open(answering(10, noop));
    click('Copy');
    unmount();
    await wait(10);
    expect(vi.getTimerCount()).toBe(0);
  });
});
