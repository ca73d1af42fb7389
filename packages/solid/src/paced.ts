import type { Accessor } from 'solid-js';
import {
  type Callback,
  checkCallback,
  type Debounced,
  type DebounceOptions,
  type EqualsOption,
  PacedValue,
  type Pacer,
} from 'tickover';
import { bindEngine, type BoundEngine, sourceOf } from './bind-engine';
import { createExternalValue } from './external';
import { createFollower, watchOutsideBoundaries } from './follower';
import { isReaderHydrating } from './hydration';
import type { Reactive } from './options';
import { peek } from './peek';
import { detached, isServer } from './reactivity';
import type { TimeoutSource } from './source';
import { scheduleWrite } from './writes';

type Kind = new (callback: Callback, options?: DebounceOptions) => Pacer;
type Options = Reactive<DebounceOptions> | undefined;

function bindPacer(
  Kind: Kind,
  callback: Callback,
  delay: TimeoutSource,
  options: Options,
): BoundEngine<Pacer> {
  return bindEngine(
    (fixed: DebounceOptions) => new Kind(detached(callback), fixed),
    sourceOf(delay),
    options,
  );
}

/** A debounced or throttled function whose `pending()` is reactive. */
export function createPacedCallback(
  Kind: Kind,
  callback: Callback,
  delay: TimeoutSource,
  options: Options,
): Debounced<unknown[]> {
  const { engine, field } = bindPacer(Kind, callback, delay, options);
  return Object.assign(engine.paced, { pending: field((it) => it.pending) });
}

/** The value of `source`, debounced or throttled. */
export function createPacedValue<T>(
  Kind: Kind,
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
  const { engine, field, start } = bindPacer(Kind, show, delay, options);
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
  const follower = createFollower(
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
    true,
  );
  // It has no side effect, so it starts under a loading boundary, which may be waiting for its value.
  watchOutsideBoundaries(isServer, () => [start(), follower.start()]);

  return () => {
    const box = shown !== first && isReaderHydrating() ? first : external.get();
    return box ? box[0] : source();
  };
}
