import type { Ref } from 'react';
import {
  type Controls,
  type Deadline,
  type Loop,
  pageHidden,
  type Timer,
  type TimerGroup,
  type TimerStatus,
} from 'tickover';
import {
  type IdleResult,
  type IntervalOptions,
  type TimeoutOptions,
  type TimeAgoOptions,
  useCountdown,
  useDeadline,
  useDebouncedCallback,
  useDebouncedValue,
  useFrameLoop,
  useIdle,
  useInterval,
  useLoop,
  useNow,
  usePolled,
  usePolledAsync,
  useStopwatch,
  useThrottledCallback,
  useThrottledValue,
  useTimeAgo,
  useTimeout,
  useTimerAnimation,
  useTimerGroup,
  useTimerProgress,
  useTimerState,
} from 'tickover/react';
import { expectTypeOf, test } from 'vitest';

test('usePolled infers its value', function useIt() {
  expectTypeOf(usePolled(() => document.title, 100)).toEqualTypeOf<string>();
  expectTypeOf(usePolled((n) => n + 1, 100, { initialValue: 0 })).toEqualTypeOf<number>();
  expectTypeOf(usePolled(() => 1, 100, { serverValue: 0 })).toEqualTypeOf<number>();
  expectTypeOf(
    usePolled((last) => (last ? 'again' : 'first') as string, 1),
  ).toEqualTypeOf<string>();
  // @ts-expect-error -- with no initial value, the first `previous` is undefined
  usePolled((n: number) => n + 1, 100);
  // @ts-expect-error -- the server's value is of another type
  usePolled(() => 1, 100, { serverValue: 'none' });
});

test('usePolledAsync infers its data, also for its schedule', function useIt() {
  const job = usePolledAsync(
    async ({ signal }) => ({ done: signal.aborted }),
    ({ data }) => (data?.done ? null : 100),
  );
  expectTypeOf(job.data).toEqualTypeOf<{ done: boolean } | undefined>();
  usePolledAsync<number[]>(({ previous = [] }) => [...previous, 1], 100);
});

test('a time of day is undefined on the server, unless told otherwise', function useIt() {
  expectTypeOf(useCountdown(1000).remaining).toEqualTypeOf<number>();
  expectTypeOf(useCountdown({ until: 0 }).remaining).toEqualTypeOf<number | undefined>();
  expectTypeOf(useCountdown({ until: 0 }, { serverValue: 0 }).remaining).toEqualTypeOf<number>();
  expectTypeOf(useNow()).toEqualTypeOf<number | undefined>();
  expectTypeOf(useNow(1000, { serverValue: 0 })).toEqualTypeOf<number>();
});

test('misuse does not compile', function useIt() {
  expectTypeOf(useInterval(() => {}, null)).toEqualTypeOf<Timer>();
  // @ts-expect-error -- a string is no delay
  useInterval(() => {}, '100');
  // @ts-expect-error -- nor is true
  useInterval(() => {}, true);
  // @ts-expect-error -- callbacks get no arguments
  useInterval((count: number) => count, 100);
  // @ts-expect-error -- there is no such policy
  useInterval(() => {}, 100, { onDelayChange: 'skip' });
  // @ts-expect-error -- a debounced function keeps its parameters
  useDebouncedCallback((text: string) => text, 100)(1);
});

test('a poll says whether it is loading, and takes any key', function useIt() {
  const job = usePolledAsync(
    () => 1,
    ({ error }) => (error ? 5000 : 100),
    { key: ['job', { id: 1 }] },
  );
  expectTypeOf(job.isLoading).toEqualTypeOf<boolean>();
});

test('pauseWhen takes booleans and conditions, alone or in a list', function useIt() {
  const hovered = null as boolean | null | undefined;
  useStopwatch({ pauseWhen: hovered, initialValue: 1000, tolerance: 50 });
  useTimeout(() => {}, 100, { pauseWhen: [hovered, pageHidden] as const });
  // @ts-expect-error -- an accessor is Solid's
  useStopwatch({ pauseWhen: () => true });
  // @ts-expect-error -- a count is no boolean
  useStopwatch({ pauseWhen: 0 });
});

test('a spread or a rest keeps the types of its members', function useIt() {
  const { remaining, ...rest } = { ...useCountdown(1000), index: 1 };
  expectTypeOf(remaining).toEqualTypeOf<number>();
  expectTypeOf(rest.pause).toEqualTypeOf<() => void>();
  expectTypeOf(useTimerState({ ...useInterval(() => {}, 1) }).status).toEqualTypeOf<TimerStatus>();
});

test('the state of a debounced function is whether it is pending', function useIt() {
  const search = useDebouncedCallback((text: string, page: number) => text + page, 300);
  expectTypeOf(useTimerState(search)).toEqualTypeOf<{ readonly pending: boolean }>();
});

test('hooks that do not render return what core does', function useIt() {
  expectTypeOf(useDeadline(() => {}, { toDate: () => new Date() })).toEqualTypeOf<Deadline>();
  expectTypeOf(useLoop(async () => 'done', 100)).toEqualTypeOf<Loop<string>>();
  expectTypeOf(useTimerGroup()).toEqualTypeOf<TimerGroup>();
  const frames = useFrameLoop((delta) => expectTypeOf(delta).toEqualTypeOf<number>());
  expectTypeOf(frames).toEqualTypeOf<Controls>();
});

test('paced functions keep their parameters, and paced values their type', function useIt() {
  const move = useThrottledCallback((x: number, name?: string) => `${name}${x}`, 100);
  expectTypeOf(move).parameters.toEqualTypeOf<[x: number, name?: string]>();
  expectTypeOf(move).returns.toBeVoid();
  const user = useDebouncedValue({ id: 1 }, 100, { equals: (a, b) => a.id === b.id, maxWait: 500 });
  expectTypeOf(user).toEqualTypeOf<{ id: number }>();
  expectTypeOf(useThrottledValue(Math.random(), 100)).toEqualTypeOf<number>();
  // @ts-expect-error -- a throttle has no longest wait
  useThrottledValue(1, 100, { maxWait: 500 });
});

test('progress is of a timeout, an interval or a countdown', function useIt() {
  expectTypeOf(useTimerProgress(useCountdown(1000))).toEqualTypeOf<number>();
  const bar = useTimerAnimation(
    useTimeout(() => {}, 1000),
    [{ opacity: 0 }, { opacity: 1 }],
  );
  expectTypeOf(bar).toExtend<Ref<HTMLDivElement>>();
  // @ts-expect-error -- a stopwatch has no end to make progress to
  useTimerProgress(useStopwatch());
});

test('useTimeAgo gives text, and useIdle plain values', function useIt() {
  const options: TimeAgoOptions = { serverValue: '', format: ({ value, unit }) => value + unit };
  expectTypeOf(useTimeAgo(null, options)).toEqualTypeOf<string | undefined>();
  const user = useIdle(1000, { warnBefore: 100 });
  expectTypeOf(user).toEqualTypeOf<IdleResult>();
  expectTypeOf(user.state).toEqualTypeOf<'active' | 'warning' | 'idle'>();
  expectTypeOf(user.remaining).toEqualTypeOf<number>();
  // @ts-expect-error -- there is no such unit
  useTimeAgo(0, { smallestUnit: 'fortnight' });
});

test('options can be kept in a variable of the type that is named for their hook', function useIt() {
  const every: IntervalOptions = { key: 'slide', immediate: true };
  const once: TimeoutOptions = { flushOnExit: true, group: useTimerGroup(), id: 1 };
  expectTypeOf(useInterval(() => {}, 1000, every)).toEqualTypeOf<Timer>();
  expectTypeOf(useTimeout(() => {}, 1000, once).status).toEqualTypeOf<TimerStatus>();
  // @ts-expect-error -- an interval has no one call to make early
  useInterval(() => {}, 1000, { flushOnExit: true });
});

test("a group's member has the controls, or the type that is named for it", function useIt() {
  const group = useTimerGroup();
  expectTypeOf(group.get('mail')).toEqualTypeOf<Controls | undefined>();
  expectTypeOf(group.get<Timer>(1)?.remaining()).toEqualTypeOf<number | undefined>();
});

test('the state of a frame loop has a status and no count', function useIt() {
  const state = useTimerState(useFrameLoop(() => {}));
  expectTypeOf(state).toEqualTypeOf<{ readonly status: TimerStatus }>();
});
