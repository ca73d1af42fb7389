/* The samples that the manual gives for React alone. */
import { show } from '#show';
import { fireEvent, screen } from '@testing-library/dom';
import { createElement, useEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { timeout } from 'tickover';
import { useDebouncedCallback, usePolledAsync } from 'tickover/react';
import { beforeEach, expect, test, vi } from 'vitest';
import { recorder, shiftWallTime } from '../support/tools.js';
import {
  answering,
  button,
  click,
  HOUR,
  hover,
  MINUTE,
  sample,
  SECOND,
  seen,
  type,
  wait,
} from './support/user.js';

const NOW = Date.parse('2030-01-01T00:00Z');
const iso = (time) => new Date(time).toISOString();

beforeEach(() => void vi.setSystemTime(NOW));

test('a talk rings at its end and runs over, and rings again after one more minute', async () => {
  const ring = recorder();
  show((await sample('countdown#overtime')).Talk, { ring });
  await wait(20 * MINUTE + 15 * SECOND);
  expect(seen()).toBe('-00:15 One more minute');
  click('One more minute');
  expect(seen()).toBe('00:45 One more minute');
  await wait(5 * MINUTE);
  expect(ring.times).toEqual([20 * MINUTE, 21 * MINUTE]);
});

test('a call shows the time since its start, sleep included', async () => {
  const { Call } = await sample('stopwatch#counting-up-from-a-date');
  const props = { startedAt: iso(NOW - 192 * SECOND) };
  expect(renderToString(createElement(Call, props))).toBe('<p>On the phone</p>');
  show(Call, props);
  expect(seen()).toBe('On the phone for 03:12');
  shiftWallTime(HOUR);
  await wait(SECOND);
  expect(seen()).toBe('On the phone for 1:03:13');
});

test('stories of the same length each get their time', async () => {
  const { Stories } = await sample('delays#starting-over-with-a-key');
  show(Stories, { lengths: [2000, 2000, 4000] });
  const shown = [];
  for (const ms of [1999, 1, 2000, 3999, 1]) shown.push(await wait(ms).then(seen));
  expect(shown).toEqual(['Story 1', 'Story 2', 'Story 3', 'Story 3', 'The end']);
});

test('a job that has failed counts down to its next try', async () => {
  const fetchJob = answering(500, () => {
    if (performance.now() < 1000) throw new Error('down');
    return { percent: 40 };
  });
  show((await sample('polling#trying-again-in-5-s', { fetchJob })).Job, { id: 'a' });
  const shown = [];
  for (const ms of [500, 4000, 1000]) shown.push(await wait(ms).then(seen));
  expect(shown).toEqual(['Trying again in 5 s', 'Trying again in 1 s', 'Trying again…']);
  await wait(500);
  expect(screen.getByRole('progressbar').value).toBe(40);
});

test.each([
  [59 * SECOND, 'now'],
  [-59 * SECOND, 'now'],
  [119 * SECOND, '1 minute ago'],
  [47 * HOUR, '1 day ago'],
  [-72 * HOUR, 'in 3 days'],
])('a post that is %i ms old reads "%s"', async (age, text) => {
  show((await sample('time-ago#time-ago')).Posted, { at: iso(NOW - age) });
  expect(seen()).toBe(text);
});

test.each([
  [iso(NOW - 5 * MINUTE), 'vor 5 Minuten'],
  [iso(NOW - 2 * HOUR), 'gestern'],
  ['2030-01-01', 'heute'],
  ['2030-03-12', '12. März'],
  ['2020-03-12', '12. März 2020'],
])('a message of %s reads "%s" at 01:00 in Berlin', async (at, text) => {
  show((await sample('time-ago#yesterday')).Sent, { at });
  expect(seen()).toBe(text);
});

test('Copied stays for two seconds after the last click', async () => {
  const navigator = { clipboard: { writeText: async () => {} } };
  show((await sample('groups#timers-in-handlers', { navigator })).Copy, { text: 'hello' });
  click('Copy');
  await wait(1500);
  click('Copied');
  await wait(1999);
  expect(seen()).toBe('Copied');
  await wait(1);
  expect(seen()).toBe('Copy');
});

test("a flush in an effect's cleanup makes each call under its own id", async () => {
  const saveNote = vi.fn();
  function Note({ id }) {
    const send = useDebouncedCallback((text) => saveNote(id, text), 1000);
    useEffect(() => () => send.flush(), [id, send]);
    return createElement('textarea', { key: id, onChange: (event) => send(event.target.value) });
  }
  const { set, unmount } = show(Note, { id: 'a' });
  type('first');
  set({ id: 'b' });
  type('second');
  unmount();
  expect(saveNote.mock.calls).toEqual([
    ['a', 'first'],
    ['b', 'second'],
  ]);
});

test("the README's first example counts down three minutes, and again on a click", async () => {
  show((await sample('README#tickover')).Egg);
  expect(seen()).toBe('03:00');
  await wait(MINUTE);
  click('02:00');
  expect(seen()).toBe('03:00');
});

test("the README's tour does what its comments say", async () => {
  const [sendCode, signOut, nextSlide] = [recorder(), recorder(), recorder()];
  const [saveNote, fetchJob] = [vi.fn(), answering(100, () => ({ percent: 40 }))];
  const app = { sendCode, signOut, nextSlide, saveNote, fetchJob };
  const { Tour } = await sample('README#what-the-hooks-return', app);
  const { set } = show(Tour, { id: 'a', text: 'ca', postedAt: new Date(NOW - 3 * MINUTE) });
  set({ text: 'cat' });
  type('draft');
  expect(seen()).toBe('00:303 minutes ago · ca · waiting · ');
  await wait(SECOND);
  expect(seen()).toBe('00:293 minutes ago · cat · saved · 40');
  expect(saveNote.mock.calls).toEqual([['a', 'draft']]);

  await wait(15 * MINUTE);
  expect([sendCode.times, signOut.times]).toEqual([[30 * SECOND], [15 * MINUTE]]);
  expect(nextSlide.times.at(-1)).toBeLessThanOrEqual(14 * MINUTE);
});

test("the README's mail goes once, unless it is undone, and its hint waits for a hover", async () => {
  const send = recorder();
  const page = show((await sample('README#timers-in-handlers')).Mail, { id: 'a', send });
  ['Send', 'Undo'].forEach(click);
  await wait(SECOND);
  ['Send', 'Send'].forEach(click);
  hover(button('Send').parentElement);
  await wait(399);
  expect(seen()).toBe('SendUndo');
  await wait(10 * SECOND - 399);
  expect(seen()).toContain('five seconds');
  click('Send');
  page.unmount();
  await wait(0);
  expect(send.times).toEqual([6 * SECOND, 11 * SECOND]);
});

test("a player's controls hide after 3 s, and return on a move over it or a pause", async () => {
  const { set } = show((await sample('idle#pausing')).Controls, { playing: true });
  await wait(3 * SECOND);
  fireEvent.pointerMove(document.body);
  fireEvent.pointerMove(screen.getByText('Hidden'));
  expect(seen()).toBe('Shown');
  await wait(3 * SECOND);
  expect(seen()).toBe('Hidden');
  set({ playing: false });
  await wait(MINUTE);
  set({ playing: true });
  await wait(2999);
  expect(seen()).toBe('Shown');
});

test("StrictMode's aborted request uses up a mock's first answer", async () => {
  const load = vi.fn().mockResolvedValueOnce('first').mockResolvedValueOnce('second');
  show(function Status() {
    return usePolledAsync(load, 2000).data;
  });
  await wait(0);
  expect(seen()).toBe('second');
});

test('a percentage follows its timer', async () => {
  const timer = timeout(() => {}, 4000);
  show((await sample('progress#a-number')).Percent, { timer });
  await wait(2000);
  expect(seen()).toBe('50%');
  await wait(3000);
  expect(seen()).toBe('100%');
});

test('each of the three traps is avoided', async () => {
  const [nextSlide, signOut, hide] = [recorder(), recorder(), recorder()];
  const { useTraps } = await sample('delays#three-traps', { nextSlide, signOut });
  const Traps = ({ visible }) => useTraps(visible, [], NOW + 5000, hide);
  const { set } = show(Traps, { visible: true });
  await wait(2000);
  set({ visible: false });
  set({ visible: true });
  await wait(5000);
  expect([hide.times, nextSlide.times, signOut.times]).toEqual([[5000], [], [5000]]);
});

test("the form for Mantine's users counts, and stops on a click", async () => {
  show((await sample('migration#mantines-start-and-stop-in-an-effect')).Seconds);
  await wait(3 * SECOND);
  click('3');
  await wait(3 * SECOND);
  expect(seen()).toBe('3');
});

test('the server shows the values that it is given, and the browser its own', async () => {
  const { Status } = await sample('server-rendering#server-rendering');
  const props = { renderedAt: NOW - HOUR };
  expect(renderToString(createElement(Status, props))).toBe(`<p>${iso(NOW - HOUR)}</p>`);
  const hasFocus = vi.spyOn(document, 'hasFocus').mockReturnValue(true);
  show(Status, props);
  expect(seen()).toBe(iso(NOW));
  hasFocus.mockReturnValue(false);
  await wait(500);
  expect(seen()).toBe('Away');
});

// This sample is a test itself.
await sample('testing#testing');
