import type { Accessor } from 'solid-js';
import { type ClockOption, now, type Now } from 'tickover';
import { drive, type MaybeAccessor } from './drive';
import { createTrigger, onLive } from './reactivity';

/** Options of `createNow`. */
export interface NowOptions extends ClockOption {
  /** The value on the server and while hydrating. Default: `undefined`. */
  serverValue?: number | undefined;
}

/** The time of day in epoch ms, which is `serverValue` on the server and while hydrating. */
export function createNow(
  every: MaybeAccessor<number | undefined>,
  options: NowOptions & { serverValue: number },
): Accessor<number>;
/**
 * The time of day in epoch ms, which changes on each multiple of `every` ms (default 1000), in one
 * task for all its users. It is `undefined` on the server and while hydrating.
 *
 * @example
 * const now = createNow(60_000);
 */
export function createNow(
  every?: MaybeAccessor<number | undefined>,
  options?: NowOptions,
): Accessor<number | undefined>;
export function createNow(
  every?: MaybeAccessor<number | undefined>,
  options?: NowOptions,
): Accessor<number | undefined> {
  const [track, trigger] = createTrigger();
  let time = options?.serverValue;
  let source: Now | false = false;
  let unsubscribe: (() => void) | undefined;

  function show(next: number): void {
    time = next;
    trigger();
  }

  function setMounted(mounted: boolean): void {
    unsubscribe?.();
    if (!mounted || !source) return;
    unsubscribe = source.subscribe(show);
    show(source.get());
  }

  // An accessor is first read with the effects, and the first render needs a time.
  onLive(() => show(now(undefined, options).get()));
  drive({ setMounted }, every, (step) => (source = step !== false && now(step, options)));
  return () => {
    track();
    return time;
  };
}
