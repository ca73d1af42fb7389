import { createComponent, type ParentProps, untrack } from 'solid-js';
import {
  type Clock,
  type DateLike,
  readServerNow,
  warnOfAnotherClock,
  withWallNow,
} from 'tickover/internal';
import { createMemo, watch } from './internal/reactivity';
import { access, type MaybeAccessor } from './internal/source';
import { TimeContext, type TimeSettings, useTimeSettings } from './internal/time-context';

/** Props of `TimeProvider`. An inner provider inherits what it leaves out. */
export interface TimeProviderProps {
  /**
   * The clock of every primitive below, such as a `serverClock` or a `manualClock`. It is read
   * once.
   */
  clock?: Clock | undefined;
  /** The language of text such as "3 minutes ago". Default: the device's. */
  locale?: MaybeAccessor<string | readonly string[] | null | undefined>;
  /** The zone of calendar days, such as `'Europe/Berlin'`. Default: the device's. */
  timeZone?: MaybeAccessor<string | undefined>;
  /** The time for the server's render and for hydration. What mounts later never uses it. */
  serverNow?: DateLike | null | undefined;
  /** The part of the app that follows it. */
  // Not `JSX.Element`, which each major exports from another package.
  children?: ParentProps['children'];
}

/**
 * Gives every primitive below it a clock, a language, a time zone and the time of the server's
 * render. A primitive's own option wins.
 *
 * @example
 * const app = <TimeProvider locale="de" timeZone="Europe/Berlin" serverNow={renderedAt}><App /></TimeProvider>;
 */
export function TimeProvider(props: TimeProviderProps): ParentProps['children'] {
  const outer = useTimeSettings();
  // A prop such as `clock={manualClock()}` makes another clock each time that it is read.
  const givenClock = createMemo(() => props.clock);
  const clock = untrack(givenClock);
  let hasWarned = false;
  watch(givenClock, (given) => {
    if (given === clock || hasWarned) return;
    hasWarned = true;
    warnOfAnotherClock();
  });

  const value: TimeSettings = {
    clock: clock ?? outer?.clock,
    locale: () => access(props.locale) ?? outer?.locale(),
    timeZone: () => access(props.timeZone) ?? outer?.timeZone(),
    serverNow: untrack(() => readServerNow(props.serverNow)) ?? outer?.serverNow,
  };
  // On Solid 2 a context is its own provider.
  const Provider = TimeContext.Provider ?? TimeContext;
  return createComponent(Provider, {
    value,
    get children() {
      return props.children;
    },
  });
}

/**
 * The clock of the nearest `TimeProvider`, or else the default one. Its `wallNow()` is for making
 * dates, and it serves as the `clock` option of `sleep` or `timeout` in a handler.
 *
 * @example
 * const clock = useClock();
 * const onSend = () => addMessage({ text, sentAt: clock.wallNow() });
 */
export function useClock(): Clock & { wallNow(): number } {
  return withWallNow(useTimeSettings()?.clock);
}
