/* The samples and tables of the manual that need no framework. */
import * as tickover from 'tickover';
import { expect, test, vi } from 'vitest';
import { advanceTo } from '../support/time.js';
import { recorder } from '../support/tools.js';
import { readPage } from './support/samples.js';
import { sample, wait } from './support/user.js';

test('slides wait while the user asks for less motion', async () => {
  const query = Object.assign(new EventTarget(), { matches: true });
  const nextSlide = recorder();
  const { slides } = await sample('delays#pausing', { matchMedia: () => query, nextSlide });
  await wait(20_000);
  query.matches = false;
  query.dispatchEvent(new Event('change'));
  await wait(5000);
  slides.stop();
  expect(nextSlide.times).toEqual([25_000]);
});

test('a paused group lists its members', async () => {
  const table = vi.spyOn(console, 'table').mockImplementation(() => {});
  await sample('clocks#groups', { nextSlide() {} });
  expect(table).toHaveBeenCalledWith([
    { label: 'spawn', status: 'paused' },
    { label: 'round', status: 'paused' },
  ]);
});

test("the manual clock's sample holds", async () => {
  const { clock } = await sample('testing#the-manual-clock', { nextSlide() {} });
  expect(clock.pending()).toEqual([1750]);
});

const PACES = readPage('docs/debounce.md').text.matchAll(
  /^\| `(debounce|throttle)` +\| (?:`(.*)`)? *\| ([\d, ]+?) *\|$/gm,
);

test.each([...PACES].map(([, name, options = '{}', runs]) => [name, options, runs]))(
  '%s with %s runs at %s',
  (name, options, runs) => {
    const callback = recorder();
    const wrapped = tickover[name](
      callback,
      100,
      JSON.parse(options.replaceAll(/(\w+):/g, '"$1":')),
    );
    for (let time = 0; time <= 480; time += 60) {
      advanceTo(time);
      wrapped();
    }
    advanceTo(1000);
    expect(callback.times.join(', ')).toBe(runs);
  },
);
