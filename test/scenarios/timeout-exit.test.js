import { act, component, mount } from '#host';
import { timeout, timerGroup } from 'tickover';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { send } from '../support/editor.js';
import { waitUntil } from '../support/time.js';
import { noop, recorder, setPageHidden } from '../support/tools.js';

const flushOnExit = true;

/** A timeout of 5000 ms in a group, 1000 ms into its wait. */
async function undoable(delay = 5000, options = { flushOnExit }) {
  const [group, callback] = [timerGroup(), recorder()];
  onTestFinished(group.stopAll);
  const timer = timeout(callback, delay, { group, id: 'mail', ...options });
  await waitUntil(1000);
  return { group, timer, calls: callback.times };
}

const EXITS = Object.entries({
  'its group is disposed of': ({ group }) => group[Symbol.dispose](),
  'another takes its id': ({ group }) => timeout(noop, 10, { group, id: 'mail' }),
  'the page is left': () => send('pagehide'),
  'the page is frozen': () => send('freeze', document),
});

describe.each(EXITS)('when %s, a timeout with flushOnExit', (_, exit) => {
  test.each([
    ['running', noop],
    ['paused', (timer) => timer.pause()],
    ['held by false', (timer) => timer.setDelay(false)],
  ])('fires once if it is %s', async (_, prepare) => {
    const made = await undoable();
    prepare(made.timer);
    exit(made);
    expect([made.calls, made.timer.status]).toEqual([[1000], 'finished']);
    await waitUntil(60_000);
    send('pagehide');
    expect(made.calls).toEqual([1000]);
  });

  test.each([
    ['stopped', 5000, (timer) => timer.stop()],
    ['stopped with its group', 5000, (_, group) => group.stopAll()],
    ['off', 5000, (timer) => timer.setDelay(null)],
    ['yet to get a number', false, noop],
    ['without a number since it was off', 5000, (timer) => [null, false].forEach(timer.setDelay)],
  ])('does not fire if it is %s', async (_, delay, prepare) => {
    const made = await undoable(delay);
    prepare(made.timer, made.group);
    exit(made);
    expect(made.calls).toEqual([]);
  });

  test('is the only kind that fires', async () => {
    const made = await undoable(5000, {});
    exit(made);
    expect(made.calls).toEqual([]);
    made.timer.stop();
  });
});

test('hiding the page does not fire it, and its listeners go when it has fired', async () => {
  const removed = vi.spyOn(window, 'removeEventListener');
  const { calls } = await undoable();
  setPageHidden(true);
  await waitUntil(60_000);
  expect(calls).toEqual([5000]);
  expect(removed.mock.calls.map(([type]) => type)).toContain('pagehide');
});

test('one that starts itself again fires once for each end of the page', async () => {
  const group = timerGroup();
  const again = recorder(() => timeout(again, 5000, { group, flushOnExit }));
  again();
  for (const time of [1000, 2000]) {
    await waitUntil(time);
    send('pagehide');
  }
  group.stopAll();
  expect(again.times).toEqual([0, 1000, 2000]);
});

test.each([
  [{ flushOnExit: 'yes' }, 'invalid flushOnExit: "yes"'],
  [{ flushOnExit, key: 1 }, 'invalid key: 1. With flushOnExit, use a group and id.'],
])('%j is refused', (options, message) => {
  expect(() => timeout(noop, 1000, options)).toThrow(message);
});

describe.runIf(component)('when its component is removed', () => {
  test.each([
    [5000, [1000]],
    [false, [1000]],
    [null, []],
  ])('with a delay of %s, it calls at %j', async (delay, times) => {
    const [callback, onFinish] = [recorder(), recorder()];
    const made = component(
      (use, live) => use.Timeout(callback, live('delay'), { flushOnExit, onFinish }),
      { delay: 5000 },
    );
    await waitUntil(1000);
    made.set({ delay });
    expect(callback.times).toEqual([]);
    act(made.unmount);
    await waitUntil(60_000);
    send('pagehide');
    expect([callback.times, onFinish.times]).toEqual([times, times]);
  });

  test("the timeouts in the component's group fire, in the order that they began", async () => {
    const sent = [];
    const made = component((use) => {
      const group = use.TimerGroup();
      use.Timeout(() => sent.push('hook'), 5000, { group, flushOnExit });
      return group;
    });
    const group = made.result;
    for (const id of ['a', 'b', 'c'])
      timeout(() => sent.push(id), 5000, { group, id, flushOnExit });
    await waitUntil(1000);
    group.get('b').stop();
    act(made.unmount);
    await waitUntil(1000);
    expect(sent).toEqual(['hook', 'a', 'c']);
  });
});

describe('a timeout with autoStart: false that has fired', () => {
  test.each([
    [[2000], 'finished'],
    [[null], 'stopped'],
    [[null, 2000], 'stopped'],
    [[false, 2000], 'finished'],
  ])('and gets %j is %s, until it is started', async (delays, status) => {
    const callback = recorder();
    const made = mount('timeout', callback, 1000, { autoStart: false });
    act(made.handle.start);
    await waitUntil(1000);
    delays.forEach((delay) => made.set(delay));
    await waitUntil(10_000);
    expect([callback.times, made.read('status')]).toEqual([[1000], status]);
    made.set(2000);
    act(made.handle.start);
    await waitUntil(20_000);
    expect(callback.times).toEqual([1000, 12_000]);
  });
});

describe('a plain timeout with flushOnExit is not lost', () => {
  test('if the one that it replaces takes the id again', async () => {
    const sent = [];
    const options = { group: timerGroup(), id: 'mail', flushOnExit: true };
    const send = (name, then) => timeout(() => (sent.push(name), then?.()), 5000, options);
    send('first', () => send('follow-up'));
    send('second');
    await waitUntil(60_000);
    expect(sent).toEqual(['first', 'second', 'follow-up']);
  });

  test('if its group has ended, as after an await, and one that it then starts is stopped', async () => {
    const group = timerGroup();
    group[Symbol.dispose]();
    const call = recorder(() => start());
    const start = () => timeout(call, 5000, { group, flushOnExit: true });
    start();
    await waitUntil(60_000);
    expect([call.times, vi.getTimerCount()]).toEqual([[0], 0]);
  });
});
