import { act } from '#host';
import { show } from '#show';
import { fireEvent, screen } from '@testing-library/dom';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { fakeIntersections } from '../hosts/browser.js';
import { fail, noop, recorder, setPageHidden, shiftWallTime, takeLogs } from '../support/tools.js';
import { readPage } from './support/samples.js';
import {
  answering,
  button,
  click,
  HOUR,
  MINUTE,
  sample,
  SECOND,
  seen,
  type,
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

// What a real pointer and keyboard do to the toast is in e2e/recipes.
recipe('a-toast-that-pauses-on-hover-and-focus', (run) => {
  const toast = () => screen.getByText('Saved');
  // jsdom has no pointer for :hover to follow.
  function pointAt(element) {
    const { matches } = Element.prototype;
    vi.spyOn(HTMLParagraphElement.prototype, 'matches').mockImplementation(function (selector) {
      return selector === ':hover' ? this.contains(element) : matches.call(this, selector);
    });
  }
  function tabTo(element) {
    fireEvent.keyDown(document.body, { key: 'Tab' });
    element.focus();
  }

  test.each([
    ['hovered', () => pointAt(toast()), () => pointAt(document.body)],
    ['focused', () => tabTo(button('Close')), () => button('Close').blur()],
    [
      'focused, until the button goes,',
      () => tabTo(button('Close')),
      () => button('Close').remove(),
    ],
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

  test('a new text gets the full time, and still waits for the pointer', async () => {
    const dismiss = recorder();
    const { set } = show((await run()).Toast, { text: 'Saving', dismiss });
    await wait(3000);
    pointAt(screen.getByText('Saving'));
    await wait(100);
    set({ text: 'Saved' });
    await wait(10_000);
    pointAt(document.body);
    await wait(10_000);
    expect(dismiss.times).toEqual([17_200]);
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

  test('it waits while it is scrolled out of view', async () => {
    const { scroll } = fakeIntersections();
    show((await run()).Carousel, { slides: ['one', 'two'] });
    await wait(2000);
    act(() => scroll(screen.getByRole('paragraph'), false));
    await wait(MINUTE);
    act(() => scroll(screen.getByRole('paragraph'), true));
    await wait(2999);
    expect(slide()).toBe('one');
    await wait(1);
    expect(slide()).toBe('two');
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

recipe('a-search-that-fetches', (run) => {
  const results = () => [seen(), screen.getByRole('paragraph').getAttribute('aria-busy')];

  /** `ms` has how long each query takes, by default 100. A search fails while `server.isDown`. */
  async function open(ms = {}) {
    const server = { isDown: false, asked: [] };
    async function fetchNames(query, signal) {
      server.asked.push({ query, signal });
      await answering(ms[query] ?? 100, noop)();
      if (server.isDown) throw new Error('down');
      return ['pear', 'peach', 'plum'].filter((name) => name.includes(query));
    }
    const { set } = show((await run({ fetchNames })).Results, { text: '' });
    async function search(text, thenWait) {
      set({ text });
      await wait(thenWait);
    }
    return { server, search };
  }

  test('it asks once when the typing has stopped, and shows the old results meanwhile', async () => {
    const { server, search } = await open();
    await wait(SECOND);
    expect(results()).toEqual(['', 'false']);
    await search('p', 200);
    await search('pe', MINUTE);
    await search('peac', 399);
    expect(results()).toEqual(['pear, peach', 'true']);
    await wait(1);
    expect(results()).toEqual(['peach', 'false']);
    expect(server.asked.map(({ query }) => query)).toEqual(['pe', 'peac']);
  });

  test('a slow answer is aborted, and does not replace a newer one', async () => {
    const { server, search } = await open({ p: 5000 });
    await search('p', 400);
    await search('pl', MINUTE);
    expect([seen(), server.asked[0].signal.aborted]).toEqual(['plum', true]);
  });

  test('an empty query clears the results, and the next does not bring them back', async () => {
    const { server, search } = await open();
    await search('pe', SECOND);
    await search('', SECOND);
    expect(results()).toEqual(['', 'false']);
    await search('pl', 350);
    expect(results()).toEqual(['', 'true']);
    expect(server.asked.map(({ query }) => query)).toEqual(['pe', 'pl']);
  });

  test("a failure offers another try, which does not show another query's results", async () => {
    const { server, search } = await open();
    await search('pe', SECOND);
    server.isDown = true;
    await search('pl', MINUTE);
    server.isDown = false;
    click('Try again');
    await wait(50);
    expect(results()).toEqual(['', 'true']);
    await wait(50);
    expect(results()).toEqual(['plum', 'false']);
  });

  test('a request that hangs fails after ten seconds, and a new query recovers', async () => {
    const { search } = await open({ p: HOUR });
    await search('p', 10_300);
    expect(seen()).toBe('Try again');
    await search('pl', 400);
    expect(seen()).toBe('plum');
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

  test('the browser is told to ask before leaving, until the text is saved', async () => {
    function asks() {
      const event = new Event('beforeunload', { cancelable: true });
      act(() => void dispatchEvent(event));
      return event.defaultPrevented;
    }
    await openNote();
    type('Dear');
    expect(asks()).toBe(true);
    await wait(1100);
    expect(asks()).toBe(false);
  });

  test('it does not say "Saved" while the note before has yet to be saved', async () => {
    const { set } = await openNote([503]);
    const shown = [];
    type('Dear');
    set({ id: 'b' });
    for (const ms of [0, 100, 1100]) shown.push(await wait(ms).then(status));
    expect(shown).toEqual([...Array(2).fill('Another note is not saved yet'), 'Saved']);
    expect(takeLogs()).toEqual([expect.stringContaining('503')]);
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

recipe('refreshing-a-token', (run) => {
  /**
   * Tokens last ten minutes, and take `server.ms`. The next `server.failures` requests get
   * `server.status`, where 0 is a network error.
   */
  async function signIn(trouble) {
    const server = { ms: 100, failures: 0, status: 503, issued: 0, ...trouble };
    const fetch = recorder(async (_, { signal }) => {
      await answering(server.ms, noop)();
      signal.throwIfAborted();
      if (server.failures-- > 0) return new Response(null, { status: server.status || fail() });
      const body = { token: `token ${++server.issued}`, expiresInMs: 10 * MINUTE };
      return { ok: true, json: async () => body };
    });
    const signOut = recorder();
    const { useToken, createToken } = await run({ fetch, signOut });
    // Both frameworks show what these return: text in React, and an accessor in Solid.
    const { unmount } = show(useToken ?? createToken);
    await wait(100);
    // StrictMode makes one more request, which is aborted.
    fetch.times.length = 0;
    const first = seen();
    return { server, asked: fetch.times, signOut, unmount, first };
  }
  const DUE = 9 * MINUTE + 100;

  test('each token is replaced a minute before it expires', async () => {
    const { asked, server } = await signIn();
    await wait(20 * MINUTE);
    expect([asked, seen()]).toEqual([[DUE, 2 * DUE], `token ${server.issued}`]);
  });

  test('the old token serves until a retry succeeds', async () => {
    const { asked, server, signOut, first } = await signIn();
    server.failures = 2;
    await wait(9 * MINUTE + 6000);
    expect(seen()).toBe(first);
    await wait(MINUTE);
    expect(seen()).not.toBe(first);
    expect([asked, signOut.times]).toEqual([[DUE, DUE + 2100, DUE + 6200], []]);
  });

  test.each([
    ['get a 503', { failures: Infinity }],
    ['find no network', { failures: Infinity, status: 0 }],
    ['hang', { ms: HOUR }],
  ])('requests that %s sign nobody out, and the end of it brings a token', async (_, trouble) => {
    const { server, signOut } = await signIn();
    Object.assign(server, trouble);
    await wait(30 * MINUTE);
    expect(seen()).toBe('token 1');
    Object.assign(server, { failures: 0, ms: 100 });
    await wait(20_100);
    expect([seen(), signOut.times]).toEqual(['token 2', []]);
    await wait(9 * MINUTE);
    expect(seen()).toBe('token 3');
  });

  test('an outage of 45 s is over before the token expires', async () => {
    const { server } = await signIn();
    server.failures = Infinity;
    await wait(9 * MINUTE + 45_000);
    server.failures = 0;
    await wait(15_000);
    expect(seen()).toBe('token 2');
  });

  test('an app that starts in an outage gets its token afterwards', async () => {
    const { server, signOut, first } = await signIn({ failures: Infinity });
    await wait(5 * MINUTE);
    server.failures = 0;
    await wait(10_100);
    expect([first, seen(), signOut.times]).toEqual(['', 'token 1', []]);
  });

  test('a refusal signs the user out, once, and ends the requests', async () => {
    const { asked, server, signOut } = await signIn();
    Object.assign(server, { failures: Infinity, status: 401 });
    await wait(HOUR);
    expect([asked, signOut.times, seen()]).toEqual([[DUE], [DUE + 100], '']);
  });

  test('a hidden tab renews within a second of waking, though no event tells it', async () => {
    await signIn();
    act(() => setPageHidden(true));
    shiftWallTime(8 * HOUR);
    await wait(1100);
    expect(seen()).toBe('token 2');
  });

  test('after a night of sleep it waits for the network, and then asks at once', async () => {
    const { asked, signOut } = await signIn();
    const onLine = vi.spyOn(navigator, 'onLine', 'get');
    function connect(isOnline) {
      onLine.mockReturnValue(isOnline);
      act(() => window.dispatchEvent(new Event(isOnline ? 'online' : 'offline')));
    }
    connect(false);
    shiftWallTime(8 * HOUR);
    await wait(5 * MINUTE);
    connect(true);
    await wait(MINUTE);
    expect([asked, signOut.times]).toEqual([[5 * MINUTE + 100], []]);
  });

  test('removing it ends the attempts, and signs nobody out', async () => {
    const { asked, server, signOut, unmount } = await signIn();
    server.failures = Infinity;
    await wait(9 * MINUTE + 500);
    unmount();
    await wait(HOUR);
    expect([asked, signOut.times]).toEqual([[DUE], []]);
  });
});

recipe('a-chess-clock', (run) => {
  const move = () => click(/–/);

  test('twenty moves of 950 ms each leave both sides 81 seconds', async () => {
    show((await run()).ChessClock);
    for (let moves = 0; moves < 40; moves++) await wait(950).then(move);
    expect(seen()).toBe('01:21 – 01:21');
    await wait(80_999);
    expect(seen()).toBe('00:01 – 01:21');
    await wait(1);
    expect(seen()).toBe('White lost on time');
  });

  test('a move that comes after the time is up, but before a late timer, is too late', async () => {
    show((await run()).ChessClock);
    await wait(1000).then(move);
    await wait(59_900);
    const now = performance.now.bind(performance);
    vi.spyOn(performance, 'now').mockImplementation(() => now() + 200);
    move();
    await wait(SECOND);
    expect(seen()).toBe('Black lost on time');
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
