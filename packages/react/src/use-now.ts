import { useMemo, useSyncExternalStore } from 'react';
import { type Clock, type ClockOption, now, type Now } from 'tickover';

/** Options of `useNow`. */
export interface NowOptions extends ClockOption {
  /** The value on the server and while hydrating. Default: `undefined`. */
  serverValue?: number | undefined;
}

/** The time of day in epoch ms, which is `serverValue` on the server and while hydrating. */
export function useNow(
  every: number | undefined,
  options: NowOptions & { serverValue: number },
): number;
/**
 * The time of day in epoch ms, with a render on each multiple of `every` ms (default 1000), in one
 * commit for all its users. It is `undefined` on the server and while hydrating.
 *
 * @example
 * const now = useNow(60_000);
 */
export function useNow(every?: number, options?: NowOptions): number | undefined;
export function useNow(every?: number, options?: NowOptions): number | undefined {
  const clock = options?.clock;
  const store = useMemo(() => nowStore(every, clock), [every, clock]);
  return useSyncExternalStore(store.subscribe, store.get, () => options?.serverValue);
}

function nowStore(every: number | undefined, clock: Clock | undefined): Now {
  let source: Now;
  try {
    source = now(every, { clock });
  } catch (error) {
    source = standingStill(error, clock);
  }

  let time: number | undefined;
  return {
    get: () => (time ??= source.get()),
    subscribe(listener) {
      const show = (next: number): void => listener((time = next));
      const unsubscribe = source.subscribe(show);
      show(source.get());
      return unsubscribe;
    },
  };
}

/** Stands in while `every` is invalid. */
function standingStill(error: unknown, clock: Clock | undefined): Now {
  let logged = false;
  return {
    get: now(undefined, { clock }).get,
    subscribe() {
      if (!logged) console.error(error);
      logged = true;
      return () => {};
    },
  };
}
