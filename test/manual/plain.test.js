/* The samples and tables of the manual that need no framework. */
import * as tickover from 'tickover';
import { expect, test, vi } from 'vitest';
import { advanceTo } from '../support/time.js';
import { recorder } from '../support/tools.js';
import { readPage } from './support/samples.js';
import { answering, HOUR, sample, wait } from './support/user.js';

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
  await sample('groups#pausing-them-all', { nextSlide() {} });
  expect(table).toHaveBeenCalledWith([
    { label: 'spawn', status: 'paused' },
    { label: 'round', status: 'paused' },
  ]);
});

test("the manual clock's sample holds", async () => {
  const { clock } = await sample('testing#the-manual-clock', { nextSlide() {} });
  expect(clock.pending()).toEqual([1750]);
});

const PACES = ['debounce', 'throttle'].flatMap((name) =>
  [...readPage(`docs/${name}.md`).text.matchAll(/^\| `({.*})` *\| ([\d, ]+?) *\|$/gm)].map(
    ([, options, runs]) => [name, options, runs],
  ),
);

test('the tables of a debounce and a throttle are read', () => {
  expect(PACES).toHaveLength(7);
});

test.each(PACES)('%s with %s runs at %s', (name, options, runs) => {
  const callback = recorder();
  const wrapped = tickover[name](callback, 100, JSON.parse(options.replaceAll(/(\w+):/g, '"$1":')));
  for (let time = 0; time <= 480; time += 60) {
    advanceTo(time);
    wrapped();
  }
  advanceTo(1000);
  expect(callback.times.join(', ')).toBe(runs);
});

/** The code in the second column of the table of dates whose first heading is `heading`. */
function datesUnder(heading) {
  const [table] = readPage('docs/showing-time.md').text.split(`| ${heading}`)[1].split('\n\n');
  const cells = table.split('\n').map((row) => row.split('|')[2]);
  return [...cells.join().matchAll(/`(.+?)`/g)].map(([, code]) => code);
}

const evaluate = (code) => new Function(`return ${code}`)();
const NOON = Date.parse('2027-03-01T12:00Z');

test.each(datesUnder('A date can be'))('%s is noon on the 1st of March 2027', (code) => {
  vi.setSystemTime(NOON - 1000);
  expect(tickover.deadline(recorder(), evaluate(code), { autoStart: false }).remaining()).toBe(
    1000,
  );
});

test.each(datesUnder('In doubt'))('%s gets a warning', (code) => {
  vi.setSystemTime(NOON);
  tickover.timeAgo(evaluate(code));
  expect(console.warn.mock.calls).toEqual([[expect.stringContaining(' was read as ')]]);
  console.warn.mockClear();
});

test.each([0, 499, 999])(
  'a Date header at %i ms past the second is half a second off at most',
  async (ms) => {
    const offset = Date.parse('2030-01-01T00:00Z') + ms;
    const fetch = async () => ({ headers: new Headers({ date: new Date(offset).toUTCString() }) });
    const { clock } = await sample('server-time#without-a-time-endpoint', { fetch });
    const unsubscribe = tickover.now(1000, { clock }).subscribe(() => {});
    await wait(0);
    unsubscribe();
    expect(clock.offset() - offset).toBe(500 - ms);
  },
);

test('the formatting example gives what its comments say', async () => {
  const { clock, text, days } = await sample('formatting#formatting-durations');
  expect([clock, text, days]).toEqual(['52:01:00', '2d 4h', 2]);
});

test('the example of promises and streams runs to its end, and leaves no timer', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const nextSlide = recorder();
  const fetchJob = answering(100, () => ({ percent: 40 }));
  const messages = (async function* () {
    yield 'hello';
  })();
  const loading = sample('promises#promises-and-streams', { fetchJob, nextSlide, messages });
  await vi.waitUntil(() => vi.getTimerCount(), { timeout: 20_000 });
  await vi.runAllTimersAsync();
  const { job, status } = await loading;
  expect([job, status]).toEqual([{ percent: 40 }, { percent: 40 }]);
  expect([nextSlide.times.length, log.mock.calls, vi.getTimerCount()]).toEqual([3, [['hello']], 0]);
});

test.each([
  ['a deadline', (onEnd) => tickover.deadline(onEnd, Date.now() + 4 * HOUR)],
  ['an idle timer', (onIdle) => tickover.idle(4 * HOUR, { onIdle })],
])('runAllTimers gives up on %s of four hours, as the testing page says', (_, start) => {
  const onEnd = vi.fn();
  const timer = start(onEnd);
  expect(() => vi.runAllTimers()).toThrow('10000 timers');
  expect(onEnd).not.toHaveBeenCalled();
  vi.advanceTimersByTime(4 * HOUR);
  timer.stop();
  expect(onEnd).toHaveBeenCalledTimes(1);
});
