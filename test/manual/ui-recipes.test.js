import { act } from '#host';
import { show } from '#show';
import { fireEvent, screen } from '@testing-library/dom';
import { describe, expect, test, vi } from 'vitest';
import { fail, noop, recorder, setPageHidden, shiftWallTime } from '../support/tools.js';
import { readPage } from './support/samples.js';
import {
  after,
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
  describe(anchor, () => tests((app) => sample(`ui-recipes#${anchor}`, app)));
}

test('every recipe has tests', () => {
  expect(tested).toEqual(readPage('docs/ui-recipes.md').anchors.slice(1));
});

const hideTab = () => act(() => setPageHidden(true));
const showTab = () => act(() => setPageHidden(false));
const leavePage = () => act(() => window.dispatchEvent(new Event('pagehide')));

recipe('a-hover-delay', (run) => {
  const isOpen = () => !!screen.queryByRole('tooltip');
  const area = () => button('Help').parentElement;
  const open = async () => show((await run()).Help, { hint: 'Your card is not charged yet' });

  test('it opens after 500 ms under the pointer, and closes 200 ms after it', async () => {
    await open();
    hover(area());
    expect(await after([499, 1, MINUTE], isOpen)).toEqual([false, true, true]);
    unhover(area());
    expect(await after([199, 1], isOpen)).toEqual([true, false]);
  });

  test('a pointer that passes over it opens nothing', async () => {
    await open();
    hover(area());
    await wait(400);
    unhover(area());
    expect(await after([100, 100, MINUTE], isOpen)).toEqual([false, false, false]);
  });

  test('it stays open while the pointer crosses a gap', async () => {
    await open();
    hover(area());
    await wait(SECOND);
    unhover(area());
    await wait(150);
    hover(area());
    expect(await after([50, 100, MINUTE], isOpen)).toEqual([true, true, true]);
  });

  test.each([
    ['Escape', () => fireEvent.keyDown(button('Help'), { key: 'Escape' })],
    ['losing the focus', () => button('Help').blur()],
  ])('focus opens it at once, and %s closes it', async (_, close) => {
    await open();
    act(() => button('Help').focus());
    expect(await after([1], isOpen)).toEqual([true]);
    act(close);
    expect(await after([1, MINUTE], isOpen)).toEqual([false, false]);
  });

  test('removing it leaves no timer', async () => {
    const { unmount } = await open();
    hover(area());
    unmount();
    await wait(0);
    expect(vi.getTimerCount()).toBe(0);
  });
});

recipe('is-typing', (run) => {
  async function open() {
    const heard = [];
    const setTyping = (room, typing) => heard.push([performance.now(), room, typing]);
    return { heard, ...show((await run()).Composer, { room: 'a', setTyping }) };
  }

  test('the room hears of the start and the end of each burst, and of no key between', async () => {
    const { heard } = await open();
    for (const [index, ms] of [2000, 2000, 6000, MINUTE].entries()) {
      type(`${index}`);
      await wait(ms);
    }
    expect(heard).toEqual([
      [0, 'a', true],
      [7000, 'a', false],
      [10_000, 'a', true],
      [13_000, 'a', false],
    ]);
  });

  test.each([
    ['a change of room', (page) => page.set({ room: 'b' }), 1000],
    ['removal', (page) => page.unmount(), 1000],
    ['leaving the page', leavePage, 1000],
    ['hiding the tab', hideTab, 3000],
  ])('after %s the room hears the end, once', async (_, leave, time) => {
    const page = await open();
    type('H');
    await wait(1000);
    leave(page);
    await wait(MINUTE);
    page.unmount();
    await wait(MINUTE);
    expect(page.heard).toEqual([
      [0, 'a', true],
      [time, 'a', false],
    ]);
  });

  test('the next room hears of the first key in it', async () => {
    const { heard, set } = await open();
    type('H');
    set({ room: 'b' });
    await wait(100);
    type('Hi');
    await wait(MINUTE);
    expect(heard.slice(2)).toEqual([
      [100, 'b', true],
      [3100, 'b', false],
    ]);
  });

  test('no room hears of a user who only looks', async () => {
    const { heard, set, unmount } = await open();
    await wait(MINUTE);
    set({ room: 'b' });
    leavePage();
    unmount();
    await wait(MINUTE);
    expect(heard).toEqual([]);
  });
});

recipe('undo-before-sending', (run) => {
  const state = () => screen.getByRole('status').textContent;

  /** Sending takes two seconds, and fails while `server.isDown`. */
  async function open() {
    const server = { isDown: false, asked: [] };
    const answer = answering(2000, () => server.isDown && fail());
    const send = (id) => server.asked.push([performance.now(), id]) && answer();
    return { server, ...show((await run()).SendMail, { id: 'a', send }) };
  }

  test('it sends once after five seconds, however often Send is clicked', async () => {
    const { server } = await open();
    const shown = [];
    for (const ms of [100, 4899, 1, 2000, MINUTE]) {
      act(() => button('Send').click());
      await wait(ms);
      shown.push([state(), !!screen.queryByText('Undo')]);
    }
    expect(server.asked).toEqual([[5000, 'a']]);
    expect(shown).toEqual([
      ['Waiting', true],
      ['Waiting', true],
      ['Sending', false],
      ['Sent', false],
      ['Sent', false],
    ]);
  });

  test('after Undo nothing is sent, not even on leaving', async () => {
    const { server, unmount } = await open();
    click('Send');
    await wait(4999);
    click('Undo');
    expect(await after([MINUTE], state)).toEqual(['Draft']);
    leavePage();
    unmount();
    await wait(MINUTE);
    expect(server.asked).toEqual([]);
  });

  test('each mail has its own wait and its own Undo', async () => {
    const { server, set } = await open();
    for (const id of ['a', 'b', 'c']) {
      set({ id });
      click('Send');
      await wait(1000);
    }
    set({ id: 'b' });
    click('Undo');
    await wait(MINUTE);
    expect(state()).toBe('Draft');
    expect(server.asked).toEqual([
      [5000, 'a'],
      [7000, 'c'],
    ]);
  });

  test.each([
    ['removal', (page) => page.unmount(), 1000],
    ['leaving the page', leavePage, 1000],
    ['hiding the tab', hideTab, 5000],
  ])('after %s it is sent, once', async (_, leave, time) => {
    const page = await open();
    click('Send');
    await wait(1000);
    leave(page);
    await wait(MINUTE);
    expect(page.server.asked).toEqual([[time, 'a']]);
  });

  test('a failure shows, and the mail can be sent again', async () => {
    const { server } = await open();
    server.isDown = true;
    click('Send');
    expect(await after([MINUTE], state)).toEqual(['Failed']);
    server.isDown = false;
    click('Send');
    expect(await after([MINUTE], state)).toEqual(['Sent']);
  });
});

recipe('a-list-of-toasts', (run) => {
  const texts = () =>
    screen
      .queryAllByRole('listitem')
      .map((item) => item.textContent)
      .join();

  async function open() {
    const { useToasts, createToasts } = await run();
    let toasts;
    const page = show(() => (toasts = (useToasts ?? createToasts)()).list);
    return { notify: (...args) => act(() => toasts.notify(...args)), ...page };
  }

  test('each stays for its own four seconds', async () => {
    const { notify } = await open();
    notify('Saved');
    await wait(1000);
    notify('Shared');
    expect(await after([2999, 1, 1000], texts)).toEqual(['Saved,Shared', 'Shared', '']);
  });

  test.each([
    ['text', ['Saved'], ['Saved']],
    ['id', ['Uploading', 'upload'], ['Uploaded', 'upload']],
  ])('one with the same %s replaces it, and gets the full time', async (_, first, second) => {
    const { notify } = await open();
    notify(...first);
    await wait(3000);
    notify(...second);
    expect(await after([0, 3999, 1], texts)).toEqual([second[0], second[0], '']);
  });

  test('only the one under the pointer waits', async () => {
    const { notify } = await open();
    notify('Saved');
    notify('Shared');
    await wait(1000);
    hover(screen.getByText('Saved'));
    expect(await after([MINUTE], texts)).toEqual(['Saved']);
    unhover(screen.getByText('Saved'));
    expect(await after([2999, 1], texts)).toEqual(['Saved', '']);
  });

  test('one that comes in a hidden tab waits to be seen', async () => {
    const { notify } = await open();
    hideTab();
    notify('Saved');
    await wait(HOUR);
    showTab();
    expect(await after([3999, 1], texts)).toEqual(['Saved', '']);
  });

  test('removing the list leaves no timer, even for a toast that comes later', async () => {
    const { notify, unmount } = await open();
    notify('Saved');
    unmount();
    notify('Shared');
    await wait(0);
    expect(vi.getTimerCount()).toBe(0);
  });
});

recipe('a-keep-alive', (run) => {
  /** The server does each of `answers` in turn, and then answers 200. */
  async function signIn(...answers) {
    const fetch = recorder(async () => answers.shift()?.() ?? new Response());
    const signOut = recorder();
    const page = show((await run({ fetch, signOut })).KeepAlive);
    await wait(30 * SECOND);
    return { pings: fetch.times, signOut, ...page };
  }

  test('with no input there is no ping, though the user counts as active', async () => {
    const { pings, signOut } = await signIn();
    await wait(HOUR);
    expect([pings, signOut.times]).toEqual([[], [15 * MINUTE]]);
  });

  test('each minute with input ends in one ping', async () => {
    const { pings } = await signIn();
    for (const ms of [SECOND, SECOND, MINUTE, 5 * MINUTE, HOUR]) {
      pressKey();
      await wait(ms);
    }
    expect(pings).toEqual([MINUTE, 2 * MINUTE, 7 * MINUTE]);
  });

  test('the last input is reported from a hidden tab too', async () => {
    const { pings } = await signIn();
    pressKey();
    hideTab();
    await wait(HOUR);
    expect(pings).toEqual([MINUTE]);
  });

  test.each([
    ['gets a 503', () => new Response(null, { status: 503 }), 0],
    ['finds no network', () => fail(), 0],
    ['hangs', () => new Promise(noop), 10_000],
  ])('a ping that %s is made again', async (_, answer, took) => {
    const { pings } = await signIn(answer);
    pressKey();
    await wait(HOUR);
    expect(pings).toEqual([MINUTE, 2 * MINUTE + took]);
  });

  test('a sleep is no activity', async () => {
    const { pings } = await signIn();
    shiftWallTime(5 * MINUTE);
    await wait(HOUR);
    expect(pings).toEqual([]);
  });

  test('removing it ends the pings', async () => {
    const { pings, unmount } = await signIn();
    pressKey();
    unmount();
    await wait(HOUR);
    expect(pings).toEqual([]);
  });
});

recipe('a-pomodoro-with-pause-and-skip', (run) => {
  const time = () => screen.getByRole('timer').textContent;

  async function start() {
    show((await run()).Pomodoro);
    await wait(MINUTE);
    click('Start');
    await wait(MINUTE);
  }

  test('from Start it goes from phase to phase, in a hidden tab too', async () => {
    await start();
    expect(await after([0, 25 * MINUTE], time)).toEqual(['Work 24:00', 'Rest 04:00']);
    hideTab();
    await wait(6 * MINUTE);
    showTab();
    expect(time()).toBe('Work 23:00');
  });

  test('a pause loses no time', async () => {
    await start();
    await wait(400);
    click('Pause');
    await wait(HOUR);
    click('Start');
    expect(await after([599, 1], time)).toEqual(['Work 24:00', 'Work 23:59']);
  });

  test.each([
    ['running', noop],
    ['paused', () => click('Pause')],
  ])('Skip while it is %s runs the next phase in full', async (_, before) => {
    await start();
    before();
    click('Skip');
    expect(seen()).toBe('Rest 05:00PauseSkip');
    expect(await after([MINUTE], time)).toEqual(['Rest 04:00']);
  });

  test('a second Skip starts the same phase over', async () => {
    await start();
    click('Skip');
    click('Skip');
    expect(await after([0, MINUTE], time)).toEqual(['Work 25:00', 'Work 24:00']);
  });
});

recipe('a-dashboard-with-off-and-refresh', (run) => {
  const sales = () => screen.getByRole('paragraph').textContent;

  function choose(name) {
    const { value } = screen.getByRole('option', { name });
    act(() => fireEvent.change(screen.getByRole('combobox'), { target: { value } }));
  }

  /** Loads for a second. An answer has the `sales` at its request, and takes `server.ms`. */
  async function open() {
    const server = { sales: 1, ms: 100, isDown: false };
    const fetchSales = recorder(() => {
      const { sales, ms, isDown } = server;
      return answering(ms, () => (isDown ? fail() : sales))();
    });
    const page = show((await run()).Dashboard, { fetchSales });
    await wait(SECOND);
    // StrictMode makes one more request, which is aborted.
    fetchSales.times.length = 0;
    server.sales = 2;
    return { server, asked: fetchSales.times, ...page };
  }

  test('it updates at the chosen pace', async () => {
    const { asked } = await open();
    expect(await after([0, 9300], sales)).toEqual(['1 sales', '2 sales']);
    choose('Every minute');
    await wait(2 * MINUTE);
    expect(asked).toEqual([5100, 10_200, 70_300]);
  });

  test('Off keeps the data, and Refresh then fetches once', async () => {
    const { asked } = await open();
    choose('Off');
    expect(await after([MINUTE], sales)).toEqual(['1 sales']);
    click('Refresh');
    expect(await after([99, 1, HOUR], sales)).toEqual(['1 sales', '2 sales', '2 sales']);
    expect(asked).toEqual([61_000]);
  });

  test('it goes on when a pace is chosen again', async () => {
    await open();
    choose('Off');
    await wait(HOUR);
    choose('Every 5 s');
    expect(await after([5100], sales)).toEqual(['2 sales']);
  });

  test.each([
    ['Every 5 s', SECOND],
    ['Every 5 s', HOUR],
    ['Off', HOUR],
  ])('at "%s", a tab that was hidden for %i ms fetches once, on its return', async (pace, ms) => {
    const { asked } = await open();
    choose(pace);
    hideTab();
    await wait(ms);
    showTab();
    await wait(5000);
    expect([asked, sales()]).toEqual([[SECOND + ms], '2 sales']);
  });

  test('the slow answer to a first click does not replace that to a second', async () => {
    const { server } = await open();
    choose('Off');
    server.ms = 3000;
    click('Refresh');
    Object.assign(server, { ms: 100, sales: 3 });
    click('Refresh');
    expect(await after([100, MINUTE], sales)).toEqual(['3 sales', '3 sales']);
  });

  test.each([
    ['fails', { isDown: true }],
    ['hangs', { ms: HOUR }],
  ])('while the server %s, the old data stays and is marked', async (_, trouble) => {
    const { server } = await open();
    Object.assign(server, trouble);
    expect(await after([MINUTE], sales)).toEqual(['1 sales (could not update)']);
    Object.assign(server, { isDown: false, ms: 100 });
    expect(await after([16_000], sales)).toEqual(['2 sales']);
  });

  test('once it is removed, a return to the tab fetches nothing', async () => {
    const { asked, unmount } = await open();
    unmount();
    hideTab();
    showTab();
    await wait(MINUTE);
    expect(asked).toEqual([]);
  });
});
