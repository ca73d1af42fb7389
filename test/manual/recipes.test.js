import { act } from '#host';
import { show } from '#show';
import { screen } from '@testing-library/dom';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { animateElements, playing } from '../hosts/browser.js';
import { recorder, setPageHidden, shiftWallTime } from '../support/tools.js';
import { readPage } from './support/samples.js';
import {
  answering,
  button,
  click,
  HOUR,
  hover,
  MINUTE,
  pressKey,
  sample,
  SECOND,
  seen,
  type,
  unhover,
  wait,
} from './support/user.js';

const tested = [];

/** The tests of the recipe under this heading. They are given what runs it. */
function recipe(anchor, tests) {
  tested.push(anchor);
  describe(anchor, () => tests((app) => sample(`recipes#${anchor}`, app)));
}

test('every recipe has tests', () => {
  expect(tested).toEqual(readPage('docs/recipes.md').anchors.slice(1));
});

recipe('a-toast-that-pauses-on-hover-and-focus', (run) => {
  const toast = () => screen.getByText('Saved');
  test.each([
    ['hovered', () => hover(toast()), () => unhover(toast())],
    ['focused', () => button('Close').focus(), () => button('Close').blur()],
    ['in a hidden tab', () => setPageHidden(true), () => setPageHidden(false)],
  ])('the time that it is %s does not count', async (_, begin, end) => {
    const dismiss = recorder();
    show((await run()).Toast, { text: 'Saved', dismiss });
    await wait(1000);
    act(begin);
    await wait(10_000);
    act(end);
    await wait(10_000);
    expect(dismiss.times).toEqual([14_000]);
  });
});

recipe('a-carousel-with-a-play-button', (run) => {
  const slide = () => screen.getByRole('paragraph').textContent;

  test('it goes round, and stands still from Pause to Play', async () => {
    show((await run()).Carousel, { slides: ['one', 'two'] });
    await wait(7000);
    click('Pause');
    await wait(MINUTE);
    click('Play');
    await wait(2999);
    expect(slide()).toBe('two');
    await wait(1);
    expect(slide()).toBe('one');
  });

  test('Next gives the next slide its full time', async () => {
    show((await run()).Carousel, { slides: ['one', 'two', 'three'] });
    await wait(4000);
    click('Next');
    await wait(4999);
    expect(slide()).toBe('two');
    await wait(1);
    expect(slide()).toBe('three');
  });
});

recipe('a-smooth-progress-bar', (run) => {
  test('it fills, waits while it is held, and is full when the story ends', async () => {
    animateElements();
    const bar = () => [...document.querySelectorAll('*')].find(({ animations }) => animations);
    const filled = () => playing(bar()).at(-1)[1];
    const next = recorder();
    const { set } = show((await run()).Story, { held: false, next });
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

recipe('a-search-box', (run) => {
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

recipe('autosave', (run) => {
  const status = () => screen.getByRole('status').textContent;

  /** The server answers after 100 ms, with each of `statuses` and then with 200. */
  async function openNote(statuses = []) {
    const saves = [];
    const answer = answering(100, () => new Response(null, { status: statuses.shift() ?? 200 }));
    const fetch = (url, { body }) => saves.push([performance.now(), url.at(-1), body]) && answer();
    return { saves, ...show((await run({ fetch })).Editor, { id: 'a', text: '' }) };
  }

  test('it saves during long typing, and after it', async () => {
    const { saves } = await openNote();
    for (let keys = 1; keys <= 20; keys++) {
      type(`${keys} keys`);
      await wait(600);
    }
    await wait(MINUTE);
    expect(saves).toEqual([
      [10_000, 'a', '17 keys'],
      [12_400, 'a', '20 keys'],
    ]);
  });

  test.each([
    ['the editor is closed', (editor) => editor.unmount()],
    ['the tab is hidden', () => act(() => setPageHidden(true))],
    ['another note is opened', (editor) => editor.set({ id: 'b' })],
  ])('it saves once when %s', async (_, leave) => {
    const editor = await openNote();
    type('Dear');
    leave(editor);
    await wait(MINUTE);
    expect(editor.saves).toEqual([[0, 'a', 'Dear']]);
  });

  test("the next note does not show this one's text", async () => {
    const { set } = await openNote();
    type('Dear');
    set({ id: 'b' });
    await wait(MINUTE);
    expect(screen.getByRole('textbox').value).toBe('');
  });

  test('it says that a save has failed, until the retry succeeds', async () => {
    await openNote([503]);
    const shown = [];
    type('Dear');
    for (const ms of [0, 1100, 1000, 100]) shown.push(await wait(ms).then(status));
    expect(shown).toEqual(['Saving…', 'Could not save', 'Saving…', 'Saved']);
  });
});

recipe('a-spinner-that-does-not-flash', (run) => {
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
    [250, { 0: '', 200: 'Loading…', 700: '40%' }],
    [1000, { 0: '', 200: 'Loading…', 1000: '40%' }],
  ])('with answers that take %i ms, for the first job and the next', async (ms, frames) => {
    const fetchJob = answering(ms, () => ({ percent: 40 }));
    const { set } = show((await run({ fetchJob })).Job, { id: 'a' });
    expect(await film()).toEqual(frames);
    set({ id: 'b' });
    expect(await film()).toEqual(frames);
  });
});

recipe('honouring-retry-after', (run) => {
  test.each([
    ['seconds', { 'Retry-After': '30' }, 30_000],
    ['a date', { 'Retry-After': new Date(45_000).toUTCString() }, 45_000],
    ['nonsense', { 'Retry-After': 'soon' }, 2000],
    ['no header', {}, 2000],
  ])('given %s', async (_, headers, retryAt) => {
    const busy = new Response(null, { status: 429, headers });
    const fetch = recorder(async () => (Date.now() ? { ok: true, json: async () => 7 } : busy));
    show((await run({ fetch })).Stock);
    await wait(retryAt - 1);
    expect(seen()).toBe('… in stock');
    await wait(2001);
    expect(seen()).toBe('7 in stock');
    expect(fetch.times.filter(Boolean)).toEqual([retryAt, retryAt + 2000]);
  });
});

recipe('signing-out-an-idle-user', (run) => {
  async function signIn() {
    const signOut = recorder();
    show((await run({ signOut })).IdleWarning);
    return signOut;
  }

  test('it warns 14 minutes after the last key, and signs out a minute later', async () => {
    const signOut = await signIn();
    await wait(10 * MINUTE);
    pressKey();
    await wait(14 * MINUTE - 1);
    expect(seen()).toBe('');
    await wait(1 + 15 * SECOND);
    expect(seen()).toBe('Signing out in 00:45. Stay');
    await wait(2 * MINUTE);
    expect([seen(), signOut.times]).toEqual(['', [25 * MINUTE]]);
  });

  test('Stay gives another 15 minutes', async () => {
    const signOut = await signIn();
    await wait(14.5 * MINUTE);
    click('Stay');
    expect(seen()).toBe('');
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

recipe('a-pomodoro-that-survives-a-reload', (run) => {
  afterEach(() => localStorage.clear());

  test('it waits for a click, then goes from phase to phase', async () => {
    show((await run()).Pomodoro);
    await wait(MINUTE);
    click('Work 25:00');
    await wait(26 * MINUTE);
    expect(seen()).toBe('Rest 04:00');
    await wait(5 * MINUTE);
    expect(seen()).toBe('Work 24:00');
  });

  test('it goes on from where it was, and the next phase has its full length', async () => {
    const page = show((await run()).Pomodoro);
    click('Work 25:00');
    await wait(27 * MINUTE);
    const stored = localStorage.getItem('pomodoro');
    page.unmount();
    // A reload runs no cleanup.
    localStorage.setItem('pomodoro', stored);
    show((await run()).Pomodoro);
    expect(seen()).toBe('Rest 03:00');
    await wait(4 * MINUTE);
    expect(seen()).toBe('Work 24:00');
  });

  test('it stays paused over a visit to another page', async () => {
    const page = show((await run()).Pomodoro);
    click('Work 25:00');
    await wait(MINUTE);
    click('Work 24:00');
    page.unmount();
    show((await run()).Pomodoro);
    await wait(MINUTE);
    click('Work 24:00');
    await wait(MINUTE);
    expect(seen()).toBe('Work 23:00');
  });
});

recipe('the-time-in-an-app-with-no-server', (run) => {
  test('the first render has the time', async () => {
    const format = vi.spyOn(Date.prototype, 'toLocaleTimeString');
    vi.setSystemTime(new Date(2030, 0, 1, 9, 30));
    show((await run()).Clock);
    expect(format.mock.contexts[0]).toEqual(new Date());
    await wait(SECOND);
    expect(seen()).toBe(new Date(2030, 0, 1, 9, 30, 1).toLocaleTimeString());
  });
});
