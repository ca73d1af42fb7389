import type { Accessor } from 'solid-js';
import { pageHidden, type TimerStatus } from 'tickover';
import {
  createAutosave,
  createCountdown,
  createDeadline,
  createDebouncedCallback,
  createDebouncedValue,
  createFrameLoop,
  createIdle,
  createInterval,
  createIntervalCounter,
  createLoop,
  createPolled,
  createPolledAsync,
  createStopwatch,
  createThrottledCallback,
  createThrottledValue,
  createTimeAgo,
  createTimeout,
  createTimer,
  createTimerAnimation,
  createTimerProgress,
  type IdleResult,
  type IntervalOptions,
  type TimeAgoOptions,
  makeTimer,
} from 'tickover/solid';
import { expectTypeOf, test } from 'vitest';

test('createPolled infers its value', () => {
  expectTypeOf(createPolled(() => document.title, 100)).toEqualTypeOf<Accessor<string>>();
  expectTypeOf(createPolled((n: number) => n + 1, 100, 0)).toEqualTypeOf<Accessor<number>>();
  expectTypeOf(createPolled((n) => n + 1, 100, 0)).toEqualTypeOf<Accessor<number>>();
  expectTypeOf(createPolled(() => Date.now(), 100, null)).toEqualTypeOf<Accessor<number>>();
  // @ts-expect-error -- with no initial value, the first `previous` is undefined
  createPolled((n: number) => n + 1, 100);
});

test('createPolledAsync infers its data, also for its schedule', () => {
  const job = createPolledAsync(
    async ({ signal }) => ({ done: signal.aborted }),
    ({ data }) => (data?.done ? null : 100),
  );
  expectTypeOf(job.data).toEqualTypeOf<Accessor<{ done: boolean } | undefined>>();
});

test('a time of day is undefined on the server', () => {
  expectTypeOf(createCountdown(() => 1000).remaining()).toEqualTypeOf<number>();
  expectTypeOf(createCountdown({ until: () => 0 }).remaining()).toEqualTypeOf<number | undefined>();
});

// prettier-ignore
test('misuse does not compile', () => {
  expectTypeOf(makeTimer(() => {}, 100, setInterval)).toEqualTypeOf<() => void>();
  // @ts-expect-error -- makeTimer is not reactive
  makeTimer(() => {}, () => 100, setTimeout);
  // @ts-expect-error -- a string is no delay
  createTimer(() => {}, () => '100', setTimeout);
  // @ts-expect-error -- the kind of timer is missing
  createTimer(() => {}, 100);
});

const noop = (): void => {};
declare const text: Accessor<string>;
declare const hovered: Accessor<boolean | undefined>;

test('pauseWhen takes booleans, accessors and conditions, alone or in a list', () => {
  createTimeout(noop, 100, { pauseWhen: true });
  createInterval(noop, 100, { pauseWhen: hovered });
  createStopwatch({ pauseWhen: [hovered, pageHidden, null, false] });
  createCountdown(100, { pauseWhen: () => [hovered(), pageHidden] });
  createDeadline(noop, new Date(), { pauseWhen: hovered });
  createLoop(noop, 100, { pauseWhen: hovered });
  createPolledAsync(text, 100, { pauseWhen: hovered });
  createIdle(100, { pauseWhen: hovered });
  createFrameLoop(noop, { pauseWhen: hovered });
  createDebouncedCallback(noop, 100, { pauseWhen: hovered });
  createThrottledValue(text, 100, { pauseWhen: hovered });
  // @ts-expect-error -- a string is no reason to pause
  createTimeout(noop, 100, { pauseWhen: text });
});

test("createPolled and createIntervalCounter take a timer's options beside a signal's", () => {
  const options = { times: 3, pauseWhen: hovered, equals: false } as const;
  expectTypeOf(createPolled(text, 100, undefined, options)).toEqualTypeOf<Accessor<string>>();
  expectTypeOf(createIntervalCounter(100, options)).toEqualTypeOf<Accessor<number>>();
  // @ts-expect-error -- `times` is a number
  createIntervalCounter(100, { times: 'many' });
});

test('a poll has isLoading, and a spread keeps the types of its members', () => {
  const copy = { ...createPolledAsync(text, 100, { key: () => ({ page: 1 }) }) };
  expectTypeOf(copy.isLoading).toEqualTypeOf<Accessor<boolean>>();
  expectTypeOf(copy.status).toEqualTypeOf<TimerStatus>();
  expectTypeOf(copy.refresh).toEqualTypeOf<() => void>();
});

test('debounced and throttled values and functions keep their types', () => {
  expectTypeOf(createDebouncedValue(text, 100, { maxWait: 500 })).toEqualTypeOf<Accessor<string>>();
  const equals = (a: string, b: string): boolean => a.trim() === b.trim();
  expectTypeOf(createThrottledValue(text, () => 100, { equals })).toEqualTypeOf<Accessor<string>>();
  const save = createThrottledCallback((id: number, body: string) => id + body, 100);
  expectTypeOf(save).parameters.toEqualTypeOf<[id: number, body: string]>();
  expectTypeOf(save).returns.toBeVoid();
  expectTypeOf(save.pending).toEqualTypeOf<Accessor<boolean>>();
  // @ts-expect-error -- the source is an accessor
  createDebouncedValue(text(), 100);
  // @ts-expect-error -- `equals` compares the source's values
  createDebouncedValue(() => 1, 100, { equals });
  // @ts-expect-error -- only a debounce has `maxWait`
  createThrottledCallback(noop, 100, { maxWait: 500 });
});

test('a label may be undefined, and idle gives accessors', () => {
  const options: TimeAgoOptions = { locale: 'en', smallestUnit: 'second', serverValue: '' };
  expectTypeOf(createTimeAgo(text, options)).toEqualTypeOf<Accessor<string | undefined>>();
  // @ts-expect-error -- a boolean is no date
  createTimeAgo(() => true);
  const user = createIdle(() => 1000, { warnBefore: 100, onIdle: noop });
  expectTypeOf(user).toEqualTypeOf<IdleResult>();
  expectTypeOf(user.state).toEqualTypeOf<Accessor<'active' | 'warning' | 'idle'>>();
  expectTypeOf(user.remaining).toEqualTypeOf<Accessor<number>>();
});

test('progress and animation take whatever has a period', () => {
  expectTypeOf(createTimerProgress(createCountdown(100))).toEqualTypeOf<Accessor<number>>();
  const ref = createTimerAnimation(createInterval(noop, 100), [{ opacity: 0 }, { opacity: 1 }]);
  expectTypeOf(ref).toExtend<(element: HTMLDivElement) => void>();
  createFrameLoop((delta) => expectTypeOf(delta).toEqualTypeOf<number>()).pause();
  // @ts-expect-error -- a stopwatch has none
  createTimerProgress(createStopwatch());
});

test("a key's list may hold accessors, whose values an autosave passes on", () => {
  const id = (): number => 1;
  const options: IntervalOptions = { key: ['slide', id], pauseWhen: [pageHidden, () => true] };
  createInterval(() => {}, 1000, options);
  createAutosave(
    (_: string, { key }) => expectTypeOf(key).toEqualTypeOf<[string, number]>(),
    1000,
    { key: ['note', id], onError: (_, { key }) => expectTypeOf(key[1]).toEqualTypeOf<number>() },
  );
  createAutosave((_: string, { key }) => expectTypeOf(key).toEqualTypeOf<number>(), 1000, {
    key: id,
    onError: (_, { key }) => expectTypeOf(key).toEqualTypeOf<number>(),
  });
  // A list of values is still passed as it was typed.
  const save = (_: string, context: { key: string[] }): unknown => context;
  createAutosave(save, 1000, { key: ['note', 'a'] });
});
