import type { Accessor } from 'solid-js';
import {
  type Burst,
  type Callback,
  checkCallback,
  type Debounced,
  type DebounceOptions,
  type EqualsOption,
  PacedValue,
} from 'tickover/internal';
import { scheduleWrite } from './back-end';
import { bindEngine, type BoundEngine, sourceOf } from './bind-engine';
import { createExternalValue } from './external';
import { isReaderHydrating } from './hydration';
import { follow, watchOutsideBoundaries } from './lifecycle';
import type { Reactive } from './options';
import { detached, peek } from './reactivity';
import type { TimeoutSource } from './source';

/** `debouncing` or `throttling`. */
type Pace = (callback: Callback, options?: DebounceOptions) => Burst;
type Options = Reactive<DebounceOptions> | undefined;

const bindBurst = (
  pace: Pace,
  callback: Callback,
  delay: TimeoutSource,
  options: Options,
): BoundEngine<Burst> =>
  bindEngine((fixed: DebounceOptions) => pace(detached(callback), fixed), sourceOf(delay), options);

/** A debounced or throttled function whose `pending()` is reactive. */
export function createPacedCallback(
  pace: Pace,
  callback: Callback,
  delay: TimeoutSource,
  options: Options,
): Debounced<unknown[]> {
  const { engine, field } = bindBurst(pace, callback, delay, options);
  return Object.assign(engine.paced, { pending: field((it) => it.pending) });
}

/** The value of `source`, debounced or throttled. */
export function createPacedValue<T>(
  pace: Pace,
  source: Accessor<T>,
  delay: TimeoutSource,
  options: (Reactive<DebounceOptions> & EqualsOption<T>) | undefined,
): Accessor<T> {
  checkCallback(source, 'accessor');
  const first = peek(() => [source()] as const);
  /** Unset until `source` has a value: on Solid 2 it may still be loading. */
  let paced = first && new PacedValue(first[0]);
  // Wrapped in an array, since `equals` may count the same value as a change.
  let shown = first;
  const external = createExternalValue(() => shown);

  function show(value: T): void {
    if (!paced!.show(value)) return;
    shown = [value];
    scheduleWrite(external.notify);
  }
  const { engine, field, start } = bindBurst(pace, show, delay, options);
  const isOff = field((it) => it.input == null);

  // On Solid 2 this effect can precede the one that applies a delay which changed with the value.
  let change: [T] | undefined;
  function offer(): void {
    if (!change || engine.current() !== engine) return;
    const [value] = change;
    change = undefined;
    paced!.offer(value, engine);
  }
  engine.watch(offer);
  const startValue = follow(
    () => [source(), isOff()] as const,
    ([value]) => {
      paced ??= new PacedValue(value);
      if (!shown) {
        shown = [value];
        external.notify();
      }
      change = [value];
      offer();
    },
  ) as () => void;
  // It has no side effect, so it starts under a loading boundary, which may be waiting for its value.
  watchOutsideBoundaries(
    () => true,
    () => [start(), startValue()],
  );

  return () => {
    const box = shown !== first && isReaderHydrating() ? first : external.get();
    return box ? box[0] : source();
  };
}
