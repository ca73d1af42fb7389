import {
  autosave,
  countdown,
  deadline,
  interval,
  now,
  poll,
  serverClock,
  stopwatch,
  timeAgo,
  timeout,
} from 'tickover';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { asNativeTimers } from '../../../../test/support/native-timers.js';
import { noop, takeLogs } from '../../../../test/support/tools.js';
import { hang, HOUR, MINUTE, NOON, refuse, world } from './world.js';

/** A countdown to `ms` after noon, with each value that it has shown and the server's time at its end. */
function auction({ options, server }, ms) {
  const endedAt = [];
  const onFinish = () => endedAt.push(server.now() - NOON);
  const timer = countdown({ until: NOON + ms }, { ...options, onFinish });
  const shown = [timer.remaining()];
  timer.subscribe(() => shown.at(-1) === timer.remaining() || shown.push(timer.remaining()));
  return { timer, shown, endedAt };
}

describe('before the first answer', () => {
  test('a countdown that the device takes for over neither shows 0 nor ends', async () => {
    const it = world();
    const { shown, endedAt } = auction(it, 3000);
    await it.pass(5000);
    expect([shown, endedAt]).toEqual([[1000, 3000, 2000, 1000, 0], [3000]]);
  });

  test('dates that have passed wait for it, and then end in their order', async () => {
    const { options, device, pass } = world({ fast: 0 });
    const ended = [];
    for (const ago of [1, 3, 2])
      deadline(() => ended.push([ago, device.now()]), NOON - ago, options);
    await pass(1000);
    expect(ended).toEqual([
      [3, 100],
      [2, 100],
      [1, 100],
    ]);
  });

  test('fire() still ends a deadline', () => {
    const sale = deadline(noop, NOON, world().options);
    sale.fire();
    expect(sale.status).toBe('finished');
  });
});

describe("when the device's clock is set", () => {
  test.each([HOUR, -HOUR, 500])('by %i ms, a countdown goes on as it was', async (ms) => {
    const it = world();
    const { shown, endedAt } = auction(it, 4000);
    await it.pass(1500);
    it.setDeviceClock(ms);
    await it.pass(5000);
    expect([shown.slice(1), endedAt]).toEqual([[4000, 3000, 2000, 1000, 0], [4000]]);
    expect([it.clock.offset(), it.server.askedAt.length]).toEqual([-3 * MINUTE - ms, 6]);
  });

  test('while nothing uses the clock, the next date waits for an answer', async () => {
    const it = world();
    it.clock.set(NOON);
    it.setDeviceClock(HOUR);
    await it.pass(MINUTE);
    expect(it.server.askedAt).toEqual([]);
    const { shown, endedAt } = auction(it, MINUTE + 2000);
    await it.pass(3000);
    expect([shown.indexOf(0), endedAt]).toEqual([shown.length - 1, [MINUTE + 2000]]);
  });
});

describe('after a sleep', () => {
  test('a countdown is right as soon as the server answers', async () => {
    const it = world();
    const [long, short] = [auction(it, 2 * HOUR), auction(it, MINUTE)];
    await it.pass(1500);
    it.sleep(HOUR);
    await it.pass(599);
    expect(short.endedAt).toEqual([]);
    await it.pass(1);
    expect([long.timer.remaining(), short.endedAt]).toEqual([HOUR - 2000, [HOUR + 2100]]);
  });

  test('with no answer, ends wait for 5 s and then go by the last offset', async () => {
    const it = world();
    const { endedAt } = auction(it, 3000);
    await it.pass(1500);
    it.server.answer = refuse;
    it.sleep(HOUR);
    await it.pass(10_000);
    expect([endedAt, it.clock.wallNow()]).toEqual([[HOUR + 7000], it.server.now()]);
    expect(takeLogs()).toEqual([expect.stringContaining('the last offset')]);
  });

  test('an answer that was on its way is dropped', async () => {
    const it = world();
    auction(it, 2 * HOUR);
    await it.pass(75);
    it.sleep(HOUR);
    await it.pass(25);
    expect(it.clock.offset()).toBeUndefined();
    await it.pass(100);
    expect(it.clock.wallNow()).toBe(it.server.now());
  });

  test('the time read by a clock that nothing uses includes the sleep', () => {
    const { clock, sleep } = world();
    clock.set(NOON);
    sleep(HOUR);
    expect(clock.wallNow()).toBe(NOON + HOUR);
  });
});

describe('a correction', () => {
  test('moves no duration', async () => {
    const { clock, options, device, pass } = world();
    const calls = [];
    const note = () => calls.push(device.now());
    timeout(note, 1500, options);
    interval(note, 1000, options);
    const [left, watch] = [countdown(2500, { ...options, onFinish: note }), stopwatch(options)];
    await pass(500);
    clock.set(NOON + HOUR);
    expect([left.remaining(), watch.elapsed()]).toEqual([2000, 0]);
    await pass(2000);
    expect(calls).toEqual([1000, 1500, 2000, 2500]);
  });

  test('reaches now and timeAgo at once', async () => {
    const { clock, pass } = world();
    const seen = [];
    onTestFinished(now(MINUTE, { clock }).subscribe((time) => seen.push(time - NOON)));
    onTestFinished(timeAgo(NOON, { clock, locale: 'en' }).subscribe((text) => seen.push(text)));
    await pass(100);
    expect(seen.toSorted()).toEqual([100, 'now']);
  });

  test('moves the start that progress is measured from', async () => {
    const it = world();
    const { timer } = auction(it, 10_000);
    await it.pass(2500);
    expect(timer.progress()).toBe(0.25);
    it.setDeviceClock(HOUR);
    await it.pass(2500);
    expect(timer.progress()).toBe(0.5);
  });

  test('puts right a countdown that was paused before it', async () => {
    const it = world();
    const { timer, shown } = auction(it, MINUTE);
    timer.pause();
    await it.pass(10_000);
    expect(shown.at(-1)).toBe(MINUTE);
    it.sleep(HOUR);
    await it.pass(10_000);
    expect(timer.remaining()).toBe(MINUTE);
  });

  test('leaves the time left that set() gave', async () => {
    const it = world();
    const { timer, endedAt } = auction(it, HOUR);
    timer.set(2000);
    await it.pass(5000);
    expect(endedAt).toEqual([2000]);
  });

  test("moves a poll's updatedAt, which a sleep or a changed clock does not", async () => {
    const it = world();
    const job = poll(noop, 24 * HOUR, it.options);
    const seen = [job.updatedAt - NOON];
    job.subscribe(() => seen.push(job.updatedAt - NOON));
    auction(it, 24 * HOUR);
    for (const next of [it.setDeviceClock, it.sleep, noop])
      await it.pass(2000).then(() => next(HOUR));
    // The sleep moves `nextAt`, which is the last call.
    expect(seen).toEqual([3 * MINUTE, 0, 0]);
  });

  test('moves an updatedAt from between a sleep and its answer', async () => {
    const it = world();
    const job = poll(noop, 24 * HOUR, it.options);
    auction(it, 24 * HOUR);
    await it.pass(1500);
    it.sleep(HOUR);
    job.refresh();
    await it.pass(1000);
    expect(job.updatedAt).toBe(NOON + HOUR + 1500);
  });
});

test('1,000 intervals, half of them on a server clock, wake as seldom as on the default one', async () => {
  const hostTimer = asNativeTimers();
  async function wakeUpsWith(clock) {
    hostTimer.mockClear();
    const tick = vi.fn();
    const timers = Array.from({ length: 1000 }, (_, row) =>
      interval(tick, 1000, row % 2 ? { clock } : {}),
    );
    await vi.advanceTimersByTimeAsync(5000);
    timers.forEach((timer) => timer.stop());
    return [tick.mock.calls.length, hostTimer.mock.calls.length];
  }
  const plain = await wakeUpsWith(undefined);
  expect([await wakeUpsWith(serverClock(hang)), plain]).toEqual([plain, [5000, 6]]);
});

test('time that is added before the first answer stays added to the date', async () => {
  const it = world();
  const { timer, endedAt } = auction(it, 10 * MINUTE);
  timer.add(MINUTE);
  await it.pass(HOUR);
  expect(endedAt).toEqual([11 * MINUTE]);
});

test("an autosave's savedAt moves with a correction, and its listeners hear of it", async () => {
  const { clock, device, options } = world();
  const note = autosave(noop, 0, options);
  note.save('a');
  await note.flush();
  const listener = vi.fn();
  note.subscribe(listener);
  expect(note.savedAt).toBe(device.wallNow());
  clock.set(NOON);
  expect([note.savedAt, listener.mock.calls.length]).toEqual([NOON, 1]);
});

test('its own setTimeout and clearTimeout are those of the clock beneath', () => {
  const { clock, device } = world();
  const calls = [];
  clock.setTimeout(() => calls.push(clock.now()), 100);
  clock.clearTimeout(clock.setTimeout(() => calls.push('cleared'), 50));
  device.advance(1000);
  expect(calls).toEqual([100]);
});

test('it asks again within a second of a sleep, though its only user is paused', async () => {
  const it = world();
  const { timer } = auction(it, 10 * HOUR);
  await it.pass(10_000);
  timer.pause();
  it.sleep(HOUR);
  await it.pass(1000);
  expect(it.server.askedAt.filter((at) => at >= 10_000)).not.toEqual([]);
});
