import { act, component, mount } from '#host';
import { expect, test } from 'vitest';
import { waitUntil } from '../support/time.js';
import { fail, slowTask, toggle } from '../support/tools.js';

test("a poll's nextAt is the time of its next run, while there is one in sight", async () => {
  const busy = toggle();
  const task = slowTask(100, () => fail());
  const job = mount('poll', task, 5000, { pauseWhen: busy, times: 2 });
  const seen = [job.read('nextAt')];
  for (const [time, change] of [
    [100, () => {}],
    [1100, () => job.set(10_000)],
    [2000, () => act(() => busy.set(true))],
    [3000, () => act(() => busy.set(false))],
    [4000, () => act(job.handle.pause)],
    [5000, () => act(job.handle.resume)],
    [10_100, () => {}],
    [20_000, () => {}],
  ]) {
    await waitUntil(time);
    change();
    seen.push(job.read('nextAt'));
  }
  const none = undefined;
  expect(seen).toEqual([none, 5100, 9100, none, 9100, none, 10_100, none, none]);
  expect(task.times.at(-1)).toBe(10_100);
});

test.runIf(component)('a countdown to it says when a poll will try again', async () => {
  function setUp(use) {
    const job = use.PolledAsync(
      slowTask(100, () => fail()),
      [2000, 3000],
    );
    return use.Countdown({ until: job.nextAt });
  }
  const made = component(setUp, {}, (wait, get) => get(wait.remaining));
  for (let time = 100; time <= 4200; time += 100) await waitUntil(time);
  const shown = made.take().filter((ms, index, all) => ms !== all[index - 1]);
  expect(shown).toEqual([0, 2000, 1000, 0, 3000, 2000, 1000]);
});
