import type { Accessor } from 'solid-js';
import { logIfNew, type View } from 'tickover/internal';
import { onDispose, scheduleWrite } from './back-end';
import { createExternalValue } from './external';
import { isHydrated, isReaderHydrating, onHydrated } from './hydration';
import { follow, type Reader } from './lifecycle';
import { access, type MaybeAccessor } from './source';
import { useTimeSettings } from './time-context';

interface Options<T> {
  /** For a `source` that computations do not track: the view that they are to read. */
  newest?(applied: View<T> | undefined): View<T>;
  reader?: Reader<View<T>>;
}

/** An accessor of what a view shows. Each view that `source` gives is watched until the next. */
export function bindView<T>(
  source: MaybeAccessor<View<T>>,
  { newest, reader }: Options<T> = {},
): Accessor<T> {
  const serverNow = useTimeSettings()?.serverNow;
  let hydrated = isHydrated();
  const standInNow = hydrated ? undefined : serverNow;
  let applied: View<T> | undefined;
  let unwatch: (() => void) | undefined;
  let logged: string | undefined;
  const current = (): View<T> => newest?.(applied) ?? access(source);
  const external = createExternalValue(() => current().get(!hydrated, standInNow));
  const notify = (): void => scheduleWrite(external.notify);

  function apply(view: View<T>): void {
    unwatch?.();
    // Computations that track `source` already have the value of its next view.
    const isTracked = applied && !newest;
    applied = view;
    try {
      if (isTracked) external.lastRead = view.get(false, standInNow);
      unwatch = view.watch(notify);
      external.notify();
      logged = undefined;
    } catch (error) {
      // A user's `format` may throw, which in an effect would halt all of Solid 2.
      logged = logIfNew(error, logged);
    }
  }

  onHydrated(() => {
    hydrated = true;
    notify();
  });
  onDispose(() => unwatch?.());
  follow(source, apply, reader);
  return () => (hydrated && isReaderHydrating() ? current().get(true, serverNow) : external.get());
}
