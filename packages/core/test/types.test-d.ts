import { Duration } from 'luxon';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import {
  backoff,
  countdown,
  type DateLike,
  interval,
  type LastRun,
  loop,
  poll,
  ticks,
  toMilliseconds,
  withTimeout,
} from 'tickover';
import { expectTypeOf, test } from 'vitest';

test('results are inferred from functions that take a signal', () => {
  const job = poll(({ signal }) => fetch('/job', { signal }), backoff({ every: 100 }));
  expectTypeOf(job.data).toEqualTypeOf<Response | undefined>();
  expectTypeOf(
    withTimeout((signal) => fetch('/', { signal }), 1),
  ).resolves.toEqualTypeOf<Response>();
  loop(
    async ({ count }) => count,
    ({ data }) => expectTypeOf(data).toEqualTypeOf<number | undefined>() && 100,
  );
});

test('a schedule function can be written apart', () => {
  const untilTrue = (last: LastRun<boolean>) => (last.data ? null : 100);
  const tenTimes = (last: LastRun) => last.count < 10 && 100;
  expectTypeOf(poll(async ({ signal }) => signal.aborted, untilTrue).data).toEqualTypeOf<
    boolean | undefined
  >();
  expectTypeOf(poll(async ({ count }) => count, tenTimes).data).toEqualTypeOf<number | undefined>();
  // @ts-expect-error -- it is a schedule for other data
  poll(async ({ count }) => count, untilTrue);
});

test('timers and streams work with using', () => {
  expectTypeOf(interval(() => {}, 1)).toExtend<Disposable>();
  expectTypeOf(ticks(1)).toExtend<Disposable & AsyncIterable<number>>();
});

test('misuse does not compile', () => {
  // @ts-expect-error -- the status is read-only
  interval(() => {}, 1).status = 'paused';
  // @ts-expect-error -- a date as a bigint goes in `until`
  countdown(1_800_000_000_000n);
});

test('a timestamp is a date, and a duration is not', () => {
  expectTypeOf<bigint>().toExtend<DateLike>();
  expectTypeOf({ seconds: 1, nanoseconds: 0 }).toExtend<DateLike>();
  expectTypeOf({ _seconds: 1, _nanoseconds: 0 }).toExtend<DateLike>();
  expectTypeOf({ seconds: '1', nanos: 0 }).toExtend<DateLike>();
  expectTypeOf({ seconds: 30 }).not.toExtend<DateLike>();
  expectTypeOf<Temporal.Duration>().not.toExtend<DateLike>();
  expectTypeOf<Temporal.PlainDate>().not.toExtend<DateLike>();
});

test('toMilliseconds takes durations, and no date', () => {
  expectTypeOf(toMilliseconds).toBeCallableWith('PT5M');
  expectTypeOf(toMilliseconds).toBeCallableWith(Duration.fromMillis(1));
  expectTypeOf(toMilliseconds).toBeCallableWith(moment.duration(1));
  // @ts-expect-error -- a date has no length
  toMilliseconds(new Date());
});
