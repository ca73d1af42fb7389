import type { Accessor, SignalOptions } from 'solid-js';
import { checkCallback, IntervalEngine, type TimerOptions } from 'tickover/internal';
import { scheduleWrite } from './internal/back-end';
import { bindEngine, sourceOf } from './internal/bind-engine';
import { createExternalValue } from './internal/external';
import { isReaderHydrating } from './internal/hydration';
import type { Reactive } from './internal/options';
import { detached } from './internal/reactivity';
import { rerunnable } from './internal/rerunnable';
import type { TimeoutSource } from './internal/source';

/** Options of `createPolled`. */
export type PolledOptions<T> = SignalOptions<T> & Reactive<TimerOptions>;

/**
 * What `read` returns: now, every `delay` ms, and whenever a signal that it read changes.
 *
 * @example
 * const buffered = createPolled(() => socket.bufferedAmount, 1000);
 */
export function createPolled<T extends Previous, Previous = T>(
  read: (previous: Previous | undefined) => T,
  delay: TimeoutSource,
  value?: undefined,
  options?: PolledOptions<T>,
): Accessor<T>;
/**
 * What `read` returns: now, given `value`; every `delay` ms; and whenever a signal that it read
 * changes.
 *
 * @example
 * const level = createPolled((previous) => previous * 0.9, 100, 1);
 */
export function createPolled<T extends Initial, Initial>(
  read: (previous: Initial) => T,
  delay: TimeoutSource,
  value: Initial,
  options?: PolledOptions<T>,
): Accessor<T>;
/** What `read` returns, given a first `value` of another type than its results. */
export function createPolled<T extends Previous, Initial = T, Previous = T>(
  read: (previous: Previous | Initial) => T,
  delay: TimeoutSource,
  value: Initial,
  options?: PolledOptions<T>,
): Accessor<T>;
export function createPolled<T>(
  read: (previous: T) => T,
  delay: TimeoutSource,
  initial?: T,
  options?: PolledOptions<T>,
): Accessor<T> {
  checkCallback(read);
  const equals = options?.equals ?? ((a: T, b: T) => a === b);
  // Wrapped in arrays, since `equals` may count the same value as a change.
  let first: [T] | undefined;
  let latest: [T] = [initial as T];
  const external = createExternalValue(() => latest);

  const { run, throwIfUnready } = rerunnable(() => {
    const next = read(latest[0]);
    if (first && equals && equals(latest[0], next)) return;
    latest = [next];
    if (first) scheduleWrite(external.notify);
    first ??= latest;
  });

  bindEngine(
    (fixed: TimerOptions) => new IntervalEngine(detached(run), fixed),
    sourceOf(delay),
    options,
  );
  return () => {
    throwIfUnready();
    return (first && latest !== first && isReaderHydrating() ? first : external.get())[0];
  };
}
