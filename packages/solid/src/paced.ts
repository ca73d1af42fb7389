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
import { announce, defersWrites } from './announce';
import { drive, type Driven, sourceOf } from './drive';
import { createExternal, hydratesLate } from './external';
import { createFollower, watchOutsideBoundaries } from './follower';
import type { Reactive } from './options';
import { peek } from './peek';
import { detached, isServer } from './reactivity';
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
  const first = peek(() => [source()] as const);
  /** Unset until `source` has a value: on Solid 2 it may still be loading. */
  let paced = first && new PacedValue(first[0]);
  // In a box, since `equals` may take the same value for a change.
  let shown = first;
  const external = createExternal(() => shown);

  function show(value: T): void {
    if (!paced!.show(value)) return;
    shown = [value];
    announce(external.check);
  }
  const { engine, field, begin } = drivePacer(Kind, show, delay, options);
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
        external.check();
      }
      change = [value];
      offer();
    },
    defersWrites(),
  );
  // It calls nothing, so it need not wait for a boundary, which may well be waiting for it.
  watchOutsideBoundaries(isServer, () => [begin(), follower.begin()]);

  return () => {
    const box = shown !== first && hydratesLate() ? first : external.get();
    return box ? box[0] : source();
  };
}
