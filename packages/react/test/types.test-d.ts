import type { Timer } from 'tickover';
import {
  useCountdown,
  useDebouncedCallback,
  useInterval,
  useNow,
  usePolled,
  usePolledAsync,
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
