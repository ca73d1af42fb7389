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
import { announce } from './announce';
import { drive, type Driven, sourceOf } from './drive';
import type { Reactive } from './options';
import { createTrigger, detached, isServer, untrack, watch } from './reactivity';
import type { TimeoutSource } from './source';

type Kind = new (callback: Callback, options?: DebounceOptions) => Pacer;
type Options = Reactive<DebounceOptions> | undefined;

function drivePacer(
  Kind: Kind,
  callback: Callback,
  delay: TimeoutSource,
  options: Options,
): Driven<Pacer> {
  return drive(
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
  const { engine, field } = drivePacer(Kind, callback, delay, options);
  return Object.assign(engine.paced, { pending: field((it) => it.pending) });
}

/** `source`, as a debounce or a throttle lets it through. */
export function createPacedValue<T>(
  Kind: Kind,
  source: Accessor<T>,
  delay: TimeoutSource,
  options: (Reactive<DebounceOptions> & EqualsOption<T>) | undefined,
): Accessor<T> {
  checkCallback(source, 'accessor');
  const [track, trigger] = createTrigger();
  /** Unset until `source` has a value: on Solid 2 it may still be loading. */
  let follower: PacedValue<T> | undefined;
  try {
    follower = new PacedValue(untrack(source));
  } catch {
    // Its readers meet the same.
  }

  const show = (value: T): unknown => follower!.show(value) && announce(trigger);
  const { engine, field } = drivePacer(Kind, show, delay, options);
  const isOff = field((it) => it.input == null);

  // On Solid 2 this effect can precede the one that applies a delay which changed with the value.
  let change: [T] | undefined;
  function offer(): void {
    if (!change || engine.current() !== engine) return;
    const [value] = change;
    change = undefined;
    follower!.offer(value, engine);
  }
  engine.watch(offer);
  watch(
    () => [source(), isOff()] as const,
    ([value]) => {
      if (isServer()) return;
      if (!follower) trigger();
      follower ??= new PacedValue(value);
      change = [value];
      offer();
    },
  );
  return () => {
    track();
    return follower ? follower.shown : source();
  };
}
