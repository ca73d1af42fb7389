import {
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import {
  type Clock,
  type DateLike,
  readServerNow,
  warnOfAnotherClock,
  withWallNow,
} from 'tickover/internal';
import { DEVELOPMENT } from './internal/development';
import { ClockContext, SettingsContext } from './internal/time-context';

/** Props of `TimeProvider`. An inner provider inherits what it leaves out. */
export interface TimeProviderProps {
  /** The clock of every hook below, such as a `serverClock` or a `manualClock`. It is read once. */
  clock?: Clock | undefined;
  /** The language of text such as "3 minutes ago". Default: the device's. */
  locale?: string | readonly string[] | null | undefined;
  /** The zone of calendar days, such as `'Europe/Berlin'`. Default: the device's. */
  timeZone?: string | undefined;
  /** The time for the server's render and for hydration. What mounts later never uses it. */
  serverNow?: DateLike | null | undefined;
  /** The part of the app that follows it. */
  children?: ReactNode;
}

function useClockWarning(isAnother: boolean): void {
  const hasWarned = useRef(false);
  useEffect(() => {
    if (!isAnother || hasWarned.current) return;
    hasWarned.current = true;
    warnOfAnotherClock();
  }, [isAnother]);
}

/**
 * Gives every hook below it a clock, a language, a time zone and the time of the server's render.
 * A hook's own option wins.
 *
 * @example
 * const app = <TimeProvider locale="de" timeZone="Europe/Berlin" serverNow={renderedAt}><App /></TimeProvider>;
 */
export function TimeProvider(props: TimeProviderProps): ReactElement {
  const outerClock = useContext(ClockContext);
  const [clock] = useState(props.clock);
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is a constant of the build
  if (DEVELOPMENT) useClockWarning(props.clock !== clock);

  const outer = useContext(SettingsContext);
  const locale = props.locale ?? outer.locale;
  const timeZone = props.timeZone ?? outer.timeZone;
  const serverNow = readServerNow(props.serverNow) ?? outer.serverNow;
  const language = String(locale);
  const settings = useMemo(
    () => ({ locale, timeZone, serverNow }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- an inline list counts by its entries
    [language, timeZone, serverNow],
  );

  const inner = createElement(SettingsContext.Provider, { value: settings }, props.children);
  return createElement(ClockContext.Provider, { value: clock ?? outerClock }, inner);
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
  return withWallNow(useContext(ClockContext));
}
