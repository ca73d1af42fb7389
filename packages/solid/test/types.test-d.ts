import type { Accessor } from 'solid-js';
import {
  createCountdown,
  createPolled,
  createPolledAsync,
  createTimer,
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
